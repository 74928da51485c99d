package library_test

import (
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/library"
)

func TestModulesAreSortedAndPublic(t *testing.T) {
	modules := library.Modules()
	if !slices.IsSorted(modules) || !slices.Contains(modules, "Prelude") || !slices.Contains(modules, "Data.Map.Strict") {
		t.Errorf("Modules() = %v", modules)
	}
	for _, module := range modules {
		if strings.HasPrefix(module, "Sorrel.") {
			t.Errorf("Modules() lists the private module %s", module)
		}
	}
}

func TestSourceHasTheModuleAskedFor(t *testing.T) {
	for _, module := range append(library.Modules(), "Sorrel.Base", "Sorrel.Map.Tree") {
		text, ok := library.Source(module)
		if !ok || !strings.Contains(text, "\nmodule "+module+" ") && !strings.Contains(text, "\nmodule "+module+"\n") {
			t.Errorf("Source(%q) has no header with that name", module)
		}
	}
}

func TestSourceKnowsOnlyModuleNames(t *testing.T) {
	for _, name := range []string{"", "Data", "Data.Aeson", "Data/List", "Data.List.srl", "data.list", "Sorrel.Base.List", "../library"} {
		if _, ok := library.Source(name); ok {
			t.Errorf("Source(%q) found a module", name)
		}
	}
}
