package repl

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"sorrel/analysis"
	"sorrel/internal/eval"
	"sorrel/internal/prompt"
	"sorrel/internal/testing/golden"
	"sorrel/syntax"
)

func TestComplete(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"src/Shapes.hs", "src/Shapes.txt", "Other.srl"} {
		golden.WriteFile(t, name, "")
	}
	workspace := analysis.NewWorkspace(os.ReadFile)
	workspace.Open("buffer", "import qualified Data.Map as M\nunzipped = 1", syntax.Sorrel)
	scope, err := prompt.Open(t.Context(), workspace.Snapshot(), "buffer", eval.System{}, filepath.Base)
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string][]string{
		"fst (unz":    {"fst (", "unzip", "unzip3", "unzipped"},
		":t M.toAsc":  {":t ", "M.toAscList"},
		":re":         {":", "reload "},
		":l s":        {":l ", "src" + string(filepath.Separator)},
		":load src/S": {":load ", "src/Shapes.hs"},
		"1 + ":        {"1 + "},
	} {
		before, words := (&repl{scope: scope}).complete(text)
		if got := append([]string{before}, words...); !slices.Equal(got, want) {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}
