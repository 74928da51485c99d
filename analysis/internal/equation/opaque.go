package equation

// This file reads and writes the forms that are no applications, such as `case`
// and `do`. Each is a constant applied to the uses of its free local variables.

import (
	"fmt"
	"slices"
	"strings"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/lambda"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/internal/lazy"
	"sorrel/syntax"
)

// An opaque is the text of such a form, with a gap for each argument.
type opaque struct {
	text    string      // of its file
	span    syntax.Span // in that
	shape   edit.Shape
	gaps    []gap
	binders []string
	globals []global
	inLaw   bool
}

type gap struct {
	name  string
	span  syntax.Span
	at    edit.Place
	infix bool
}

// A global is a use of a top-level name.
type global struct {
	namespace scope.Namespace
	written   *syntax.Name
	meant     types.Name
}

// A skeleton is the identity of an opaque form. It has all but the white space and the names of local variables.
type skeleton string

// A dissection builds an opaque and its skeleton.
type dissection struct {
	*reader
	opaque
	root      syntax.Expr
	arguments []*lambda.Term
	skeleton  strings.Builder
	done      int // how far the piece's text is in the skeleton
	inner     []*scope.Local
}

func (r *reader) opaque(expr syntax.Expr) *lambda.Term {
	d := &dissection{reader: r, root: expr, done: expr.Range().Start}
	d.opaque = opaque{text: r.module.File.Text(), span: r.inFile(expr), shape: r.fixities().ShapeOf(expr), inLaw: r.unknowns != nil}
	d.walk(expr, nil)
	return r.built(expr, skeleton(d.skeleton.String()), notation{opaque: &d.opaque}, d.arguments...)
}

func (d *dissection) walk(node, parent syntax.Node) {
	d.copyTo(node.Range().Start)
	if name, ok := node.(*syntax.Name); ok {
		d.name(name, parent)
		d.done = max(d.done, name.End)
		return
	}
	fmt.Fprintf(&d.skeleton, "<%T", node)
	if _, ok := node.(*syntax.Literal); ok {
		fmt.Fprintf(&d.skeleton, "%q", d.source.At(node).Text())
	}
	syntax.Inspect(node, func(child syntax.Node) bool {
		if child != node {
			d.walk(child, node)
		}
		return child == node
	})
	d.copyTo(node.Range().End)
	d.skeleton.WriteString(">")
}

func (d *dissection) copyTo(offset int) {
	if offset > d.done {
		d.skeleton.WriteString(strings.Join(strings.Fields(d.source.Piece.Text[d.done:offset]), ""))
		d.done = offset
	}
}

func (d *dissection) name(name *syntax.Name, parent syntax.Node) {
	bound := d.source.LocalIn(d.module.Environment(), name)
	reference, isReference := parent.(*syntax.Reference)
	switch {
	case bound == nil:
		d.global(name, parent)
	case d.root.Range().Covers(bound.Binder.Span):
		if !slices.Contains(d.inner, bound) {
			d.inner, d.binders = append(d.inner, bound), append(d.binders, name.Text)
		}
		fmt.Fprintf(&d.skeleton, "<%d>", slices.Index(d.inner, bound))
	case isReference:
		steps := d.descend(d.root, name.Span)
		infix := reference.Span != name.Span || name.IsOperator()
		d.gaps = append(d.gaps, gap{name.Text, d.inFile(name), steps[len(steps)-2].at, infix})
		d.arguments = append(d.arguments, d.reference(reference, false))
	default:
		d.failed = true
	}
}

func (d *dissection) global(name *syntax.Name, parent syntax.Node) {
	namespace := scope.Values
	if _, ok := parent.(syntax.Type); ok {
		namespace = scope.Types
	}
	meant := types.Name{Text: name.String()}
	if entity := d.module.Scope.Lookup(namespace, name); entity != nil && entity.Home != "" {
		meant = entity.Name
		d.globals = append(d.globals, global{namespace, name, meant})
	}
	fmt.Fprintf(&d.skeleton, "<%s>", meant)
}

// opensBlock finds, in the rest of a line, a layout block whose column would move with a gap's end.
var opensBlock = lazy.Regexp(`^[^\r\n]*(\b(of|do|let|where)|\\case)\b[ \t]*\S[^\r\n]*[\r\n]`)

// opaque fills the gaps of a form. An argument that cannot go in its gap is passed to a lambda around the form instead.
func (w *writer) opaque(o *opaque, arguments []*lambda.Term, at edit.Place) {
	for _, global := range o.globals {
		w.failed = w.failed || o.inLaw && w.spell(global.namespace, global.meant).String() != global.written.String()
	}
	fits := true
	var names []string
	var values []*lambda.Term
	for i, gap := range o.gaps {
		if gap.holds(arguments[i]) {
			continue
		}
		captured := slices.ContainsFunc(o.binders, func(name string) bool { return w.uses(arguments[i], name) })
		fits = fits && !captured && !gap.infix && !opensBlock().MatchString(o.text[gap.span.End:o.span.End])
		if !slices.Contains(names, gap.name) {
			names, values = append(names, gap.name), append(values, arguments[i])
		}
	}
	if fits {
		w.Enclose(at, o.shape, func(edit.Place) { w.fill(o, arguments) })
		return
	}
	w.failed = w.failed || !o.isUniform(arguments)
	w.Enclose(at, edit.ApplicationShape, func(edit.Place) {
		w.Emit(`(\`)
		for _, name := range names {
			w.Emit(syntax.PrefixForm(name), " ")
		}
		w.Emit("-> ")
		w.Paste(o.text, o.span)
		w.Emit(")")
		w.arguments(values)
	})
}

// holds reports whether an argument is the variable that is written in the gap.
func (g gap) holds(argument *lambda.Term) bool {
	atom := argument.Atom()
	return atom != nil && atom.Identity == local(g.name)
}

// isUniform reports whether the gaps with one name all get one argument.
func (o *opaque) isUniform(arguments []*lambda.Term) bool {
	first := map[string]int{}
	for i, gap := range o.gaps {
		if earlier, ok := first[gap.name]; !ok {
			first[gap.name] = i
		} else if !lambda.Equal(arguments[earlier], arguments[i]) && (!gap.holds(arguments[earlier]) || !gap.holds(arguments[i])) {
			return false
		}
	}
	return true
}

func (w *writer) fill(o *opaque, arguments []*lambda.Term) {
	shift, done := w.ShiftFor(o.text, o.span), o.span.Start
	for i, gap := range o.gaps {
		if !gap.holds(arguments[i]) {
			w.EmitShifted(o.text[done:gap.span.Start], shift)
			w.write(arguments[i], gap.at)
			done = gap.span.End
		}
	}
	w.EmitShifted(o.text[done:o.span.End], shift)
}
