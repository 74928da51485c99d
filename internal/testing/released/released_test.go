package released

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
)

var release = flag.String("release", "", "add to the list all that the checkout at this absolute path has")

const list = "released.txt"

func TestNothingReleasedIsLost(t *testing.T) {
	text, err := os.ReadFile(list)
	if err != nil {
		t.Fatal(err)
	}
	released := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	if *release != "" {
		released = slices.Compact(slices.Sorted(slices.Values(append(released, surface(t, *release)...))))
		golden.WriteFile(t, list, strings.Join(released, "\n")+"\n")
	}
	if len(released) == 0 {
		t.Fatal(list, "is empty")
	}
	for _, entry := range Lost(released, surface(t, "../../..")) {
		t.Error("lost or retyped:", entry)
	}
}

func surface(t *testing.T, root string) []string {
	t.Helper()
	entries, err := Surface(t.Context(), root, t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

const (
	serverBefore = `package server

type Kind uint8
const First Kind = 0
type Node interface{ node() }
type Visitor interface{ Visit(Node) }
type Leaf struct{ Kind Kind }
func (Leaf) Size() int { return 0 }
func (*Leaf) Grow(by int) {}
func (*Leaf) node() {}
func Open(path string, kinds ...Kind) *Leaf { return nil }

var requests = map[string]int{"sorrel/stats": 0}
type statsResult struct{ Groups int "json:\"groups\"" }
type settings struct{ Hints struct{ Locals bool "json:\"locals\"" } "json:\"hints\"" }
`
	room = `package room

type Kind uint8
type Other struct{}
`
	report = "package report\n\ntype Code string\nconst CodeHole Code = \"hole\"\n"
)

func TestWhatCountsAsALoss(t *testing.T) {
	entriesWith := func(old, replacement string) []string {
		root := t.TempDir()
		for path, text := range map[string]string{
			"go.mod": "module sorrel\n\ngo 1.24\n", "internal/room/room.go": room, "analysis/internal/report/code.go": report,
			"server/server.go": strings.Replace(serverBefore, "\n", "\nimport \"sorrel/internal/room\"\nvar _ room.Other\n", 1),
		} {
			golden.WriteFile(t, filepath.Join(root, path), strings.Replace(text, old, replacement, 1))
		}
		loaded, err := load(t.Context(), root, "./...")
		if err != nil {
			t.Fatal(err)
		}
		return append(goNames(loaded), protocolNames(loaded)...)
	}
	before := entriesWith("", "")
	for _, test := range []struct{ old, replacement, lost string }{
		{"path string", "name string", ""},
		{"{ Kind Kind }", "{ Kind Kind; Added int }", ""},
		{"(*Leaf) Grow", "(Leaf) Grow", ""},
		{"{ node() }", "{ node(); Size() int }", ""},
		{"type Kind uint8\nconst", "type Kind = room.Kind\nconst", ""},
		{"type Leaf struct{ Kind Kind }", "type Leaf = leaf\ntype leaf struct{ Kind Kind }", ""},
		{"type Leaf struct{ Kind Kind }", "type Leaf = leaf\ntype leaf struct{}", "go server.Leaf.Kind field server.Kind"},
		{"func Open", "func open", "go server.Open func(string, []server.Kind...) (*server.Leaf)"},
		{"kinds ...Kind", "kinds []Kind", "go server.Open func(string, []server.Kind...) (*server.Leaf)"},
		{"First Kind", "First int", "go server.First const server.Kind"},
		{"{ Kind Kind }", "{ Kind int }", "go server.Leaf.Kind field server.Kind"},
		{"(Leaf) Size", "(*Leaf) Size", "go server.Leaf.Size method func() (int)"},
		{"by int", "by uint", "go server.Leaf.Grow pointer-method func(int)"},
		{"func (*Leaf) node() {}", "", "go server.Leaf implements server.Node"},
		{"Visit(Node)", "Visit(Node); Leave()", "go server.Visitor type interface{Visit func(server.Node)}"},
		{`"sorrel/stats"`, `"sorrel/counts"`, "lsp request sorrel/stats"},
		{"Groups int", "Groups string", "json sorrel/stats groups integer"},
		{`\"locals\"`, `\"local\"`, "lsp setting hints.locals bool"},
		{`"hole"`, `"gap"`, "code hole"},
	} {
		if lost := strings.Join(Lost(before, entriesWith(test.old, test.replacement)), "\n"); lost != test.lost {
			t.Errorf("%q for %q loses %q, want %q", test.replacement, test.old, lost, test.lost)
		}
	}
}
