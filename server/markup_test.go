package server

import "testing"

func TestProseCannotBecomeMarkup(t *testing.T) {
	for text, want := range map[string]string{
		"Plain words, kept (as they are).":  "Plain words, kept (as they are).",
		"Uses `a <> [b]` and `*`.":          "Uses `a <> [b]` and `*`.",
		"[run](command:x) ![i](y)":          `\[run\](command:x) !\[i\](y)`,
		"<img src=x> &lt;":                  `\<img src=x\> \&lt;`,
		"https://a.example www.b.example":   `https:\//a.example www\.b.example`,
		"me@c.example":                      `me\@c.example`,
		`\[x\](y)`:                          `\\\[x\\\](y)`,
		"\\`<b>`":                           "\\\\`<b>`",
		"a ` opens\n<b> and ` closes":       "a \\` opens\n\\<b\\> and \\` closes",
		"`cut by a CR\r\r<b>`":              "\\`cut by a CR\n\n\\<b\\>\\`",
		"```\n# x":                          "\\`\\`\\`\n\\# x",
		"heading\n===\n    *code*\n- point": "heading\n\\===\n\\*code\\*\n- point",
	} {
		m := newMarkup(true, "haskell")
		m.prose(text)
		if got := m.content().Value; got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestCodeCannotCloseItsFence(t *testing.T) {
	m := newMarkup(true, "sorrel-haskell")
	m.code("x\n```\n<b>")
	m.labelled("<Here>", "`div`\n\n<b>")
	m.labelled("Empty", "")
	const want = "````sorrel\nx\n```\n<b>\n````\n\n\\<Here\\> `` `div` <b> ``"
	if got := m.content().Value; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
