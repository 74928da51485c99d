package editors_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/testenv"
)

// helixColours are pieces of Colours.srl, each with the name by which Helix's themes colour it.
var helixColours = []struct{ text, scope string }{
	{"import", "keyword"},
	{"Data.List", "namespace"},
	{"Int", "type"},
	{"across", "variable.other.member"},
	{`"text"`, "string"},
	{"42", "constant.numeric"},
	{"'c'", "constant.character"},
	{"-- remark", "comment"},
}

func TestHelix(t *testing.T) {
	t.Parallel()
	hx := testenv.Need(t, "hx")
	u := newUser(t, "editors/helix", "syntax/grammar")
	u.run(u.checkout, "sh", "-e", "-c", documentedHelixSetUp(t))

	helixColoursSorrel(u, hx)
	helixServesHaskell(u, hx)
	helixFindsTheProject(u, hx)
}

// documentedHelixSetUp returns the commands under the heading for Helix.
func documentedHelixSetUp(t *testing.T) string {
	t.Helper()
	page, err := os.ReadFile("../docs/editors.md")
	must(t, err)
	match := regexp.MustCompile("(?s)\n## Helix\n.*?```sh\n(.*?)```").FindSubmatch(page)
	if match == nil {
		t.Fatal("docs/editors.md has no commands for Helix")
	}
	return string(match[1])
}

func helixColoursSorrel(u *user, hx string) {
	const firstColour = 100
	var theme strings.Builder
	for i, colour := range helixColours {
		fmt.Fprintf(&theme, "%q = \"%d\"\n", colour.scope, firstColour+i)
	}
	theme.WriteString(`"ui.selection" = { modifiers = ["bold"] }`) // Helix demands this one
	golden.WriteFile(u.t, filepath.Join(u.home, ".config/helix/themes/scopes.toml"), theme.String())

	term := u.openTerminal("loose", hx, "Colours.srl")
	term.await("module Colours")
	term.press(":theme scopes", "Enter")
	for i, colour := range helixColours {
		term.awaitColoured(fmt.Sprintf(`\x1b\[38;5;%dm%s`, firstColour+i, regexp.QuoteMeta(colour.text)))
	}

	term.press("/things", "Enter", "maf", "d")
	term.await(`(?m)^ +7 +-- remark`)

	term.press(":open Sorts.srl", "Enter")
	term.await(`Sorts.srl.*● 1`)
	term.press("/missing", "Enter")
	term.await("`missing`")
}

func helixServesHaskell(u *user, hx string) {
	term := u.openTerminal("loose", hx, "Stats.hs:2:14")
	term.await(`Stats.hs.*● 1`)
	term.press("Space", "k")
	term.await(`Here: \[Double\] -> Double`)
}

func helixFindsTheProject(u *user, hx string) {
	golden.WriteFile(u.t, filepath.Join(u.home, "project/src/Lib.hs"), "module Lib where\n\nanswer :: Int\nanswer = missing\n")
	term := u.openTerminal(".", hx, "project/src/Lib.hs:4:1")
	term.await(`Lib.hs.*● 1`) // the server is ready
	term.press("Space", "r")
	term.await("rename-to:")
	term.press("C-u", "result", "Enter")
	term.await("result = missing")
	term.press(":open project/app/Main.hs", "Enter")
	term.await(`print \(name, result\)`)
}
