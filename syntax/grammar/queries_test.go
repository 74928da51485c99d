package grammar

import (
	"slices"
	"strings"
	"testing"

	sitter "github.com/smacker/go-tree-sitter"
)

// captures returns the names that a query gives to a span of text, from the last pattern that gives any.
func captures(t *testing.T, query *sitter.Query, text string, start, end int) []string {
	t.Helper()
	cursor := sitter.NewQueryCursor()
	defer cursor.Close()
	cursor.Exec(query, parse(t, text))

	var names []string
	winner := -1
	for match, ok := cursor.NextMatch(); ok; match, ok = cursor.NextMatch() {
		pattern := int(match.PatternIndex)
		for _, capture := range cursor.FilterPredicates(match, []byte(text)).Captures {
			if int(capture.Node.StartByte()) != start || int(capture.Node.EndByte()) != end || pattern < winner {
				continue
			}
			if pattern > winner {
				names, winner = nil, pattern
			}
			names = append(names, query.CaptureNameForId(capture.Index))
		}
	}
	return names
}

// Each text has the node to look at between guillemets.
var queryTests = map[string][]struct{ text, capture string }{
	"highlights.scm": {
		{"import «Data.List» (sort)", "module"},
		{"«f», g :: a", "function"},
		{"f, g, «h» :: a", "function"},
		{"f :: «a»", "variable"},
		{"f :: «Int»", "type"},
		{"f :: Maybe «M.T» -> a", "type"},
		{"«f» x = 1", "function"},
		{"f «x» = 1", "variable"},
		{"f = «g» 1", "function.call"},
		{"f = «Just» 1", "constructor"},
		{"f = («A» :: T)", "constructor"},
		{"f = «1.5» -- a", "number"},
		{`f = «"a"»`, "string"},
		{"f = 1 «-- a»", "comment"},
		{"data «T» = A B", "type"},
		{"data T = «A» B", "constructor"},
		{"data T = A B «C»", "type"},
		{"data T = A { «x» :: B }", "property"},
		{"«sort» A < B", "keyword"},
		{"«sort» xs = xs", "function"},
		{"«law» l x: x = x", "keyword"},
		{"f = «law»", "variable"},
		{"overload «eq» :: a", "function"},
		{"f = #«x» p", "property"},
		{"rules R where a «|-» b", "keyword.operator"},
		{"f = a «|-» b", "operator"},
	},
	"folds.scm": {
		{"«f = 1 +\n  2»\ng = 1", "fold"},
		{"rules R where\n  «a |- b where\n    c |- d»\n  e |- f", "fold"},
	},
	"textobjects.scm": {
		{"«f x = x + 1»", "function.around"},
		{"f x = «x + 1»", "function.inside"},
		{"«data T = A»", "class.around"},
	},
}

func TestQueries(t *testing.T) {
	eachFile(t, "queries/*.scm", func(name, source string) {
		query, err := sitter.NewQuery([]byte(source), language)
		if err != nil || queryTests[name] == nil {
			t.Fatalf("%s has %d tests and the error %v", name, len(queryTests[name]), err)
		}
		defer query.Close()
		for _, test := range queryTests[name] {
			before, rest, _ := strings.Cut(test.text, "«")
			node, after, _ := strings.Cut(rest, "»")
			got := captures(t, query, before+node+after, len(before), len(before+node))
			if !slices.Contains(got, test.capture) {
				t.Errorf("%s gives %q for %q, want %s", name, got, test.text, test.capture)
			}
		}
	})
}
