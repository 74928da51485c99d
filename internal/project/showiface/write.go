package showiface

// This file writes types as Sorrel reads them.

import (
	"fmt"
	"slices"
	"strings"

	"sorrel/internal/digest"
	"sorrel/syntax"
)

// How tightly a place binds the type in it.
const (
	anywhere = iota
	beforeArrow
	asArgument
)

// originOf gives a name the module of the interface, unless it has one or is built in.
func (r *reader) originOf(written string) digest.Origin {
	switch origin := digest.Origin(written); {
	case isGHCs(written, "FUN") || written == "FUN":
		return "->"
	case isGHCs(written, "List") && strings.HasSuffix(origin.Module(), ".Types") || origin.Text() == "[]":
		return "[]"
	case origin.Module() != "" || written == "->" || strings.HasPrefix(written, "("):
		return origin
	}
	return digest.Origin(r.module + "." + written)
}

// isGHCs reports whether a name is one of base's, whose modules move between versions.
func isGHCs(written string, texts ...string) bool {
	return strings.HasPrefix(written, "GHC.") && slices.Contains(texts, digest.Origin(written).Text())
}

func (r *reader) write(n *node, place int) string {
	text, needs := r.form(n)
	if needs < place {
		return "(" + text + ")"
	}
	return text
}

func (r *reader) writeAll(nodes []*node, place int, separator string) string {
	texts := make([]string, len(nodes))
	for i, n := range nodes {
		texts[i] = r.write(n, place)
	}
	return strings.Join(texts, separator)
}

// form returns the text of a node, and the tightest place in which that can stand.
func (r *reader) form(n *node) (string, int) {
	switch n.form {
	case variable:
		return variableName(n.text), asArgument
	case named:
		return r.name(n.text), asArgument
	case applied:
		return r.application(n)
	case function:
		return r.write(n.parts[0], beforeArrow) + " -> " + r.write(n.parts[1], anywhere), anywhere
	case list:
		return "[" + r.write(n.parts[0], anywhere) + "]", asArgument
	case tuple:
		return "(" + r.writeAll(n.parts, anywhere, ", ") + ")", asArgument
	case quantified:
		return forall(n) + r.write(n.last(), anywhere), anywhere
	case qualified:
		return r.context(n.parts[0]) + r.write(n.parts[1], anywhere), anywhere
	case strict:
		return "!" + r.write(n.parts[0], asArgument), asArgument
	case record:
		return "{" + r.writeAll(n.parts, anywhere, ", ") + "}", asArgument
	case labelled:
		return syntax.PrefixForm(n.text) + " :: " + r.write(n.parts[0], anywhere), anywhere
	}
	return digest.Unknown.Quoted(), asArgument
}

// variableName mends those that GHC made up.
func variableName(text string) string {
	if strings.HasPrefix(text, "_") {
		return "t" + text
	}
	return text
}

func (r *reader) name(written string) string {
	switch origin := r.originOf(written); {
	case origin == "->":
		return "(->)"
	case origin.Module() == "":
		return string(origin)
	case written == "*" || isMagic(written) || isGHCs(written, "Any"):
		return digest.Unknown.Quoted()
	case isSymbolic(written):
		return "(" + origin.Quoted() + ")"
	default:
		return origin.Quoted()
	}
}

func (r *reader) application(n *node) (string, int) {
	head, arguments := n.spine()
	switch {
	case head.form == unknown || r.write(head, asArgument) == digest.Unknown.Quoted():
		return digest.Unknown.Quoted(), asArgument
	case (head.text == "~" || isGHCs(head.text, "~", "~~")) && len(arguments) == 2:
		return r.writeAll(arguments, beforeArrow, " ~ "), anywhere
	case isGHCs(head.text, "FUN"): // whose first argument is a multiplicity
		arguments = arguments[1:]
	}
	return r.writeAll(append([]*node{head}, arguments...), asArgument, " "), beforeArrow
}

// forall leaves the kinds to be inferred. It drops the variables that are only in those, unless a type application counts them.
func forall(n *node) string {
	var names []string
	for _, b := range n.parts[:len(n.parts)-1] {
		name := strings.Trim(b.text, "{}")
		if name == b.text || n.last().has(func(part *node) bool { return part.form == variable && part.text == name }) {
			names = append(names, variableName(name))
		}
	}
	if names == nil {
		return ""
	}
	return "forall " + strings.Join(names, " ") + ". "
}

// context leaves out call stacks, which GHC always supplies, and what is asked of a generic representation.
func (r *reader) context(n *node) string {
	assertions := []*node{n}
	if n.form == tuple {
		assertions = slices.Clone(n.parts)
	}
	assertions = slices.DeleteFunc(assertions, func(assertion *node) bool {
		return assertion.has(func(part *node) bool {
			return part.form == implicit || part.form == named && isGHCs(string(r.originOf(part.text)), "HasCallStack", "Rep", "Rep1")
		})
	})
	switch len(assertions) {
	case 0:
		return ""
	case 1:
		return r.write(assertions[0], beforeArrow) + " => "
	}
	return "(" + r.writeAll(assertions, anywhere, ", ") + ") => "
}

// A kindWriter puts a variable of its own for each kind that Sorrel lacks, such as Nat.
type kindWriter struct {
	*reader
	variables int
}

func (w *kindWriter) kind(n *node, place int) string {
	switch head, _ := n.spine(); {
	case n.form == quantified:
		return w.kind(n.last(), place)
	case n.form == function && place == anywhere:
		return w.kind(n.parts[0], beforeArrow) + " -> " + w.kind(n.parts[1], anywhere)
	case n.form == function:
		return "(" + w.kind(n, anywhere) + ")"
	case n.form == variable:
		return "kind_" + n.text
	case n.text == "*" || isGHCs(head.text, "Type", "TYPE"):
		return "*"
	case isGHCs(n.text, "Constraint"):
		return w.name(n.text)
	}
	w.variables++
	return fmt.Sprint("kind", w.variables)
}

// parameters writes those of a declaration with their kinds, and returns the kind that is left, or "" if that is not known.
func (r *reader) parameters(parameters []*node, kind *node) (written, rest string) {
	w := &kindWriter{reader: r}
	for _, parameter := range parameters {
		if kind != nil && kind.unwrapped().form == function {
			kind = kind.unwrapped()
			written += fmt.Sprintf(" (%s :: %s)", variableName(parameter.text), w.kind(kind.parts[0], anywhere))
			kind = kind.parts[1]
		} else {
			written, kind = written+" "+variableName(parameter.text), nil
		}
	}
	if kind == nil {
		return written, ""
	}
	return written, w.kind(kind, anywhere)
}
