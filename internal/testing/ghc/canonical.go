package ghc

// This file decides whether two printed types are the same type.

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"sorrel/syntax"
)

// librarySynonyms are those of the library that types may be printed with. Sorrel has no other name for IOError.
const librarySynonyms = `
type String = [Char]
type FilePath = String
type ShowS = String -> String
type ReadS a = String -> [(a, String)]
type Rational = Ratio Integer
type IOException = IOError
type State s = StateT s Identity
type Assertion = IO ()
type Expectation = IO ()
type FieldFormatter = FieldFormat -> ShowS
type ModifierParser = String -> FormatParse
`

// Synonyms are type synonyms, by their unqualified names.
type Synonyms map[string]*syntax.Synonym

// Synonyms returns those of the library, and over them those that the program declares.
func (p Program) Synonyms() Synonyms {
	synonyms := Synonyms{}
	synonyms.add(librarySynonyms, syntax.Haskell)
	for _, name := range slices.Sorted(maps.Keys(p.Files)) {
		dialect, _ := syntax.DialectOf(name)
		synonyms.add(p.Files[name], dialect)
	}
	return synonyms
}

func (s Synonyms) add(text string, dialect syntax.Dialect) {
	for _, piece := range syntax.Parse(text, dialect).Pieces() {
		for _, decl := range piece.Decls {
			switch decl := decl.(type) {
			case *syntax.Synonym:
				s[decl.Name.Text] = decl
			case *syntax.Data:
				delete(s, decl.Name.Text)
			}
		}
	}
}

// ghcOnly matches what only GHC prints: quantifiers, and the constraint that carries a call stack.
var ghcOnly = regexp.MustCompile(`forall [^.]*\. |HasCallStack => |HasCallStack, |, HasCallStack`)

// Canonical returns the same text for two types just when they differ only in their
// synonyms, qualifiers, names of variables and order of context. What is no type stays as it is.
func (s Synonyms) Canonical(printed string) string {
	parts := strings.Split(ghcOnly.ReplaceAllString(printed, ""), " => ")
	var context []string
	for _, part := range parts[:len(parts)-1] {
		if strings.HasPrefix(part, "(") {
			part = part[1 : len(part)-1]
		}
		context = append(context, part)
	}
	file := syntax.Parse("x :: ("+strings.Join(context, ", ")+") => "+parts[len(parts)-1], syntax.Haskell)
	signature, ok := file.Piece(0).Decls[0].(*syntax.Signature)
	if !ok || len(file.Piece(0).Errors) > 0 {
		return printed
	}
	names := map[string]string{}
	body := s.expand(signature.Type.Type, nil).write(names)
	context = nil
	for _, assertion := range signature.Type.Context {
		context = append(context, s.expand(assertion, nil).write(names))
	}
	slices.Sort(context)
	return strings.Join(append(context, body), " => ")
}

// A term is a type without synonyms.
type term struct {
	head       string
	isVariable bool
	arguments  []term
}

// expand returns t applied to arguments, where bound has the parameters of the synonym that t is in.
func (s Synonyms) expand(t syntax.Type, bound map[string]term, arguments ...term) term {
	all := func(parts ...syntax.Type) (terms []term) {
		for _, part := range parts {
			terms = append(terms, s.expand(part, bound))
		}
		return append(terms, arguments...)
	}
	switch t := t.(type) {
	case *syntax.AppliedType:
		return s.expand(t.Head, bound, all(t.Arguments...)...)
	case *syntax.FunctionType:
		return term{head: "->", arguments: all(t.Parameter, t.Result)}
	case *syntax.ListType:
		return term{head: "[]", arguments: all(t.Element)}
	case *syntax.TupleType:
		return term{head: "(" + strings.Repeat(",", len(t.Elements)-1) + ")", arguments: all(t.Elements...)}
	case *syntax.NamedType:
		return s.expandName(t.Name, bound, arguments)
	}
	return term{head: fmt.Sprintf("%T", t)}
}

func (s Synonyms) expandName(name *syntax.Name, bound map[string]term, arguments []term) term {
	if value, ok := bound[name.Text]; ok {
		value.arguments = slices.Concat(value.arguments, arguments)
		return value
	}
	synonym, ok := s[name.Text]
	if !ok || len(arguments) < len(synonym.Parameters) {
		return term{name.Text, !name.IsConstructor(), arguments}
	}
	parameters := map[string]term{}
	for i, parameter := range synonym.Parameters {
		parameters[parameter.Text] = arguments[i]
	}
	// In `type Map = M.Map Int`, the second Map is another.
	others := maps.Clone(s)
	delete(others, name.Text)
	return others.expand(synonym.Type, parameters, arguments[len(synonym.Parameters):]...)
}

// write numbers the variables in the order in which it meets them.
func (t term) write(names map[string]string) string {
	words := []string{t.head}
	if t.isVariable {
		if names[t.head] == "" {
			names[t.head] = fmt.Sprint("t", len(names))
		}
		words[0] = names[t.head]
	}
	if len(t.arguments) == 0 {
		return words[0]
	}
	for _, argument := range t.arguments {
		words = append(words, argument.write(names))
	}
	return "(" + strings.Join(words, " ") + ")"
}

// Disagreements compares each `name :: type` that Sorrel printed for a program with GHC's type.
func (v Verdict) Disagreements(program Program, typings []string) (found []string) {
	synonyms := program.Synonyms()
	for _, typing := range typings {
		name, ours, _ := strings.Cut(typing, " :: ")
		if theirs := v.Types[name]; synonyms.Canonical(ours) != synonyms.Canonical(theirs) {
			found = append(found, fmt.Sprintf("%s, but GHC says %s", typing, theirs))
		}
	}
	return found
}
