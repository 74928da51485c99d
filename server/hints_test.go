package server_test

import (
	"reflect"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"sorrel/internal/testing/synth"
)

func TestAClientThatCannotResolveHintsGetsTheSameEdits(t *testing.T) {
	hintsIn := func(s *session) []protocol.InlayHint {
		b := s.open("A.srl", hintKinds+"moved = let a = 'a' in a\n")
		return ask[[]protocol.InlayHint](s, protocol.MethodTextDocumentInlayHint, anyParams(b, b.Range(s.find(b, b.Text()))))
	}
	resolving := start(t)
	eager := hintsIn(start(t, lackingEverything))
	for i, hint := range hintsIn(resolving) {
		want := ask[protocol.InlayHint](resolving, protocol.MethodInlayHintResolve, hint).TextEdits
		if got := eager[i].TextEdits; len(got) == 0 || !reflect.DeepEqual(got, want) {
			t.Errorf("the hint %v has the edits %v, want %v", hint.Label, got, want)
		}
	}
}

func TestOnlyTheFirstCoercionsOfALongFileAreTriedForSuchAClient(t *testing.T) {
	for blankLines, want := range map[int]int{0: 10, 300: 2} {
		s := start(t, lackingEverything)
		b := s.open("A.srl", synth.Repeat(10, "letter# = 'c'\nmean# :: Int -> Double\nmean# n = n\n")+strings.Repeat("\n", blankLines))
		withEdits := map[protocol.InlayHintKind]int{}
		for _, hint := range ask[[]protocol.InlayHint](s, protocol.MethodTextDocumentInlayHint, anyParams(b, b.Range(s.find(b, b.Text())))) {
			if len(hint.TextEdits) > 0 {
				withEdits[hint.Kind]++
			}
		}
		if signatures, coercions := withEdits[protocol.InlayHintKindType], withEdits[0]; signatures != 10 || coercions != want {
			t.Errorf("%d signatures and %d coercions have edits, want 10 and %d", signatures, coercions, want)
		}
	}
}
