package bench

import (
	"regexp"
	"slices"
	"testing"
	"time"

	"go.lsp.dev/protocol"

	"sorrel/internal/client"
	"sorrel/syntax"
)

// BenchmarkRequests times hovers and completions in a `sorrel lsp` process, at
// places all over the module, against :reload. The time includes the client's decoding.
func BenchmarkRequests(b *testing.B) {
	path, text := writeModule(b)
	reload := timeReload(b, path, text)
	buffer := open(b, serve(b, build(b)), path)
	places := rightHandSides(text)
	each := func(name string, ask func(b *testing.B, offset int) time.Duration) {
		b.Run(name, func(b *testing.B) {
			var times []time.Duration
			for i := 0; b.Loop(); i++ {
				times = append(times, ask(b, places[i*7919%len(places)]))
			}
			report(b, times, reload)
		})
	}

	each("hover", func(b *testing.B, offset int) time.Duration {
		return timed(func() {
			hover, _, err := buffer.Hover(b.Context(), offset)
			if must(b, err); hover == "" {
				b.Fatalf("there is no hover at %.20q", text[offset:])
			}
		})
	})
	// With nothing typed, every name in scope is ranked. With two letters, the library is searched too.
	each("completion", func(b *testing.B, offset int) time.Duration { return timeCompletion(b, buffer, offset) })
	each("completion-of-two-letters", func(b *testing.B, offset int) time.Duration { return timeCompletion(b, buffer, offset+2) })
	each("edit-and-completion", func(b *testing.B, offset int) time.Duration {
		defer func() {
			must(b, buffer.Change(b.Context(), syntax.Edit{Span: syntax.Span{Start: offset, End: offset + len("ma ")}}))
			awaitClean(b, buffer)
		}()
		return timed(func() {
			must(b, buffer.Change(b.Context(), syntax.Edit{Span: syntax.Span{Start: offset, End: offset}, Text: "ma "}))
			timeCompletion(b, buffer, offset+len("ma"))
		})
	})
}

func timeCompletion(b *testing.B, buffer *client.Buffer, offset int) time.Duration {
	b.Helper()
	return timed(func() {
		var list protocol.CompletionList
		if must(b, buffer.Ask(b.Context(), protocol.MethodTextDocumentCompletion, offset, &list)); len(list.Items) == 0 {
			b.Fatalf("there is no completion before %.20q", buffer.Text()[offset:])
		}
	})
}

// rightHandSides returns the offsets of the words of two small letters or more that follow an equals sign, but for keywords.
func rightHandSides(text string) (offsets []int) {
	for _, match := range regexp.MustCompile(` = ([a-z]{2,})`).FindAllStringSubmatchIndex(text, -1) {
		if !slices.Contains([]string{"case", "do", "if", "let"}, text[match[2]:match[3]]) {
			offsets = append(offsets, match[2])
		}
	}
	return offsets
}
