package analysis_test

// This file tests imports from installed packages. The other tests have none.

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/internal/scope"
	"sorrel/internal/project/installed"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/testenv"
)

var packagesToSweep = flag.String("packages", "", "read every exposed module of these installed packages, with commas between them")

func newStore(t *testing.T, setting string) *installed.Store {
	return installed.NewStore(t.Context(), setting, func(message string) { t.Error(message) })
}

func TestInstalledPackage(t *testing.T) {
	installation := ghc.Install(t, "../testdata/installed/package.txtar")
	store := newStore(t, installation.GHC)
	samples := samplesOf("programs.txtar", []byte(readText(t, "../testdata/installed/programs.txtar")))
	output := installation.Errors(t, samples[0].Files)
	for _, s := range samples {
		p := newProject(s.Files)
		p.SetPackages(store)
		c, marks := p.check(t, s.Root), marksIn(s.text())
		for _, failure := range slices.Concat(c.unmetDiagnostics(marks), c.unmetTypes(marks)) {
			t.Errorf("%s:%s", s.Root, failure)
		}
		if strings.Contains(output, "\n"+s.Root+":") != strings.Contains(s.text(), "-- error:") {
			t.Errorf("GHC disagrees about %s:%s", s.Root, output)
		}
	}

	t.Run("an import that brings instances reaches indirect importers", func(t *testing.T) {
		const middle = "module Middle (Shape (..)) where\nimport Shapes (Shape (..))\n"
		p := newProject(map[string]string{"Middle.hs": middle, "Top.hs": "import Middle\nimport Other\nmain = putStrLn (describe True)\n"})
		p.SetPackages(store)
		for _, step := range []struct{ other, want string }{
			{"class Describe a where describe :: a -> String", "no-instance"},
			{"import Shapes.Classes", ""},
		} {
			p.edit("Other.hs", "module Other (describe) where\n"+step.other+"\n")
			var got string
			for _, d := range p.check(t, "Top.hs").Diagnostics() {
				if d.Code != "unused" {
					got += d.Code
				}
			}
			if got != step.want {
				t.Errorf("with %q, got %q", step.other, got)
			}
		}
	})
}

// TestSweepOfPackages logs the share of each package's names that have a type, and with -v those that have none.
func TestSweepOfPackages(t *testing.T) {
	if *packagesToSweep == "" {
		t.Skip("it is slow, and depends on what is installed; -packages runs it")
	}
	store := newStore(t, testenv.Need(t, "ghc"))
	for name := range strings.SplitSeq(*packagesToSweep, ",") {
		p, modules := newProject(nil), store.Modules([]string{name})
		p.SetPackages(store)
		seen, untyped := map[*scope.Entity]bool{}, []string{}
		for _, module := range modules {
			p.edit("Main.hs", "import "+module+" ()\nmain = pure () :: IO ()\n")
			if diagnostics := p.check(t, "Main.hs").Diagnostics(); len(diagnostics) > 0 {
				t.Errorf("%s: %s", module, diagnostics[0].Message)
				continue
			}
			for _, entity := range p.Snapshot().Provided(pathOf("Main.hs"), module).Exports.Entities() {
				meaning := entity.Settled().Meaning
				if !seen[entity] && (meaning == nil || meaning.Scheme != nil && meaning.Scheme.Doubtful()) {
					untyped = append(untyped, entity.Name.Text)
				}
				seen[entity] = true
			}
		}
		t.Logf("%s: %d modules, %d names, %.1f%% with a type; not %v",
			name, len(modules), len(seen), 100-100*float64(len(untyped))/float64(len(seen)), untyped)
		reportViews(t, p.Snapshot(), seen)
	}
}

// reportViews logs what the checker finds wrong with the declarations that were read.
func reportViews(t *testing.T, snapshot *analysis.Snapshot, entities map[*scope.Entity]bool) {
	seen := map[string]bool{}
	for entity := range entities {
		if _, ok := analysis.InstalledModule(entity.Home); !ok || seen[entity.Name.Module] {
			continue
		}
		seen[entity.Name.Module] = true
		for _, d := range snapshot.Imported(entity.Home).Diagnostics() {
			if !d.Warning {
				t.Logf("%s: %s\n%.200s", entity.Name.Module, d.Text, d.At.Piece.Text)
			}
		}
	}
}
