package analysis

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/iface"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/overload"
)

// interfacesFromSource returns those of the whole library, each after those that it imports. It uses none that is saved.
func interfacesFromSource() (all []*iface.Interface) {
	var interfaceOf func(string) *iface.Interface
	interfaceOf = func(name string) *iface.Interface {
		if i := slices.IndexFunc(all, func(known *iface.Interface) bool { return known.Name == name }); i >= 0 {
			return all[i]
		}
		checked := checkLibrary(name, check.LibraryInterface, interfaceOf).Interface
		all = append(all, checked)
		return checked
	}
	for _, name := range library.AllModules() {
		interfaceOf(name)
	}
	return all
}

func TestSavedInterfacesAreCurrent(t *testing.T) {
	const folder = "internal/library/interfaces"
	update := flag.Lookup("update").Value.String() == "true"
	saved := iface.Save(interfacesFromSource())
	entries, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		if name := strings.TrimSuffix(entry.Name(), library.InterfaceExtension); saved[name] == nil {
			saved[name] = nil
		}
	}
	for name, data := range saved {
		switch path := filepath.Join(folder, name+library.InterfaceExtension); {
		case bytes.Equal(data, library.SavedInterface(name)):
		case !update:
			t.Errorf("%s is stale; -update rewrites it", path)
		case data == nil:
			err = os.Remove(path)
		default:
			err = os.WriteFile(path, data, 0o644)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestInterfacesLoadAsTheyWereSaved(t *testing.T) {
	all := interfacesFromSource()
	saved, loaded := iface.Save(all), map[string]bool{}
	read := func(name string) []byte {
		loaded[name] = true
		return saved[name]
	}
	store := iface.Store{Read: read}
	if store.Load("Prelude"); len(loaded) != 2 {
		t.Errorf("the Prelude needs only the base module, but loads %v", loaded)
	}
	for _, want := range all {
		got := store.Load(want.Name)
		if got.Traits != want.Traits || !got.Exports.Equal(want.Exports) || !got.Order.Equal(want.Order) ||
			!slices.EqualFunc(got.Instances.Own(), want.Instances.Own(), (*overload.Instance).Equal) {
			t.Errorf("%s is loaded differently", want.Name)
		}
	}
}
