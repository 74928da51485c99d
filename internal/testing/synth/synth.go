// Package synth makes programs of any size, for tests and benchmarks.
package synth

// This file makes well-typed Haskell modules. They read like a course's
// exercises, import nothing, and keep to what both GHC and Hugs accept.

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"strings"
	"text/template"

	"sorrel/syntax"
)

// ModuleName is the name in every module's header.
const ModuleName = "Generated"

//go:embed sections.tmpl
var sectionsText string

var sections = []string{"shapes", "tree", "records", "parser", "class", "io", "lists", "machine", "numbers"}

// probe is the binding that Edit changes. It has no signature, and others use
// it, so an edit is cheap only if its type is seen to stay the same.
const (
	probeStart = "probe xs = total + offset\n  where\n    total = length xs\n    offset = "
	probe      = probeStart + "0\n\n"
)

type generator struct {
	random    *rand.Rand
	functions []string // those so far of type Int -> Int
}

// Module returns a module of at least the given number of lines, and at most a
// few dozen more. Equal arguments give equal text.
func Module(seed uint64, lines int) string {
	g := &generator{random: rand.New(rand.NewPCG(seed, 0)), functions: []string{"abs"}}
	templates := template.Must(template.New("").Delims("«", "»").Funcs(template.FuncMap{
		"int":    g.integer,
		"number": g.number,
		"signed": func() bool { return g.random.IntN(3) > 0 },
	}).Parse(sectionsText))

	var text strings.Builder
	text.WriteString("module " + ModuleName + " where\n\n")
	probed := false
	for n, written := 0, 0; written < lines || !probed; n++ {
		start := text.Len()
		if !probed && written >= lines/2 {
			text.WriteString(probe + "probeTwice n = probe [1 .. n] + probe (show (n :: Int))\n\n")
			g.functions, probed = append(g.functions, "probeTwice"), true
		}
		if err := templates.ExecuteTemplate(&text, sections[g.random.IntN(len(sections))], n); err != nil {
			panic(err) // the templates are constant
		}
		g.functions = append(g.functions, fmt.Sprint("score", n))
		written += strings.Count(text.String()[start:], "\n")
	}
	return text.String()
}

// Edit returns a change to one body, in the middle of a text from Module, that
// keeps its type. Each revision gives a different text, which can be edited again.
func Edit(text string, revision int, addLine bool) syntax.Edit {
	start := strings.Index(text, probeStart) + len(probeStart)
	end := start + strings.Index(text[start:], "\n\n")
	edit := syntax.Edit{Span: syntax.Span{Start: start, End: end}, Text: fmt.Sprint(revision)}
	if addLine {
		edit.Text += "\n      + 1"
	}
	return edit
}

func (g *generator) number() int { return 2 + g.random.IntN(97) }

// integer returns an Int expression over the Int variables, which may call earlier sections.
func (g *generator) integer(variables ...string) string {
	variable := func() string { return variables[g.random.IntN(len(variables))] }
	function := g.functions[g.random.IntN(len(g.functions))]
	switch g.random.IntN(6) {
	case 0:
		return fmt.Sprintf("%s * %d + %s", variable(), g.number(), variable())
	case 1:
		return fmt.Sprintf("%s (%s `mod` %d)", function, variable(), g.number())
	case 2:
		return fmt.Sprintf("max %s (%s %d)", variable(), function, g.number())
	case 3:
		return fmt.Sprintf("sum (map %s [1 .. %s])", function, variable())
	case 4:
		return fmt.Sprintf("(if even %s then %s `div` 2 else %d)", variable(), variable(), g.number())
	default:
		return fmt.Sprintf("length [k | k <- [1 .. %s], %s k > %d]", variable(), function, g.number())
	}
}
