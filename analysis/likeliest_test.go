package analysis_test

import (
	"regexp"
	"strings"
	"testing"
)

var moduleName = regexp.MustCompile(`[A-Z]\w*(\.\w+)+`)

// Many modules of the library export the same names, so the advice must start with the one that is usually meant.
func TestTheUsualModuleIsSuggestedFirst(t *testing.T) {
	for name, want := range map[string]string{
		"sortOn": "Data.List", "getSum": "Data.Monoid", "runIdentity": "Data.Functor.Identity",
		"ask": "Control.Monad.Reader", "splitOn": "Data.List.Split", "shift": "Data.Bits", "sepBy": "Text.Parsec",
		"M.insert": "Data.Map", "S.insert": "Data.Set", "Seq.empty": "Data.Sequence", "T.length": "Data.Text",
		"IM.insert": "Data.IntMap", "IS.insert": "Data.IntSet", "TIO.putStr": "Data.Text.IO", "NE.head": "Data.List.NonEmpty",
	} {
		diagnostics := checkText(t, "A.hs", "x = "+name).Diagnostics()
		if len(diagnostics) != 1 {
			t.Fatalf("%s gives %v", name, diagnostics)
		}
		advice := strings.Join(diagnostics[0].Notes, " ")
		if moduleName.FindString(advice) != want {
			t.Errorf("%s should come from %s, but: %s", name, want, advice)
		}
	}
}
