package types

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// A Printer writes types so that they can be pasted back as signatures. It gives
// a variable the same name each time. The zero Printer is ready to use.
type Printer struct {
	// Spell returns how to write a name here, and whether it is in scope at all.
	Spell func(Name) (spelling string, inScope bool)
	// Decisions is the graph that knows what became of shared variables.
	Decisions *Graph
	// Blanks prints the variables that an error has left undecided as `_`.
	Blanks bool
	// Lossy is set once something printed could not be pasted back: it was cut,
	// was hidden by an error, or names what is not in scope.
	Lossy bool

	names map[*Type]string
	taken map[string]bool
	text  []byte
}

// maxPrinted is the length in bytes past which a type is cut with "...".
const maxPrinted = 2000

// A position says how tightly a type's surroundings bind.
type position uint8

const (
	anywhere position = iota
	beforeArrow
	asArgument
)

// Reserve gives the variables that the user named their own names, before an
// unnamed one can take them. Call it first when printing several types.
func (p *Printer) Reserve(roots ...*Type) {
	for _, leaf := range Leaves(roots...) {
		if leaf.label() != "" && leaf.form != Variable {
			p.variable(leaf, false)
		}
	}
}

// Type returns t as text.
func (p *Printer) Type(t *Type) string { return p.print(t, anywhere) }

// Predicate returns text such as "Eq [a]".
func (p *Printer) Predicate(predicate Predicate) string {
	return p.Name(predicate.Class.Name) + " " + p.print(predicate.Type, asArgument)
}

// Scheme returns s as text.
func (p *Printer) Scheme(s *Scheme) string { return p.Qualified(s.Context, s.Body) }

// Qualified returns `context => body`, with the context ordered by variable and then by class.
func (p *Printer) Qualified(context []Predicate, body *Type) string {
	printed := p.Type(body)
	if len(context) == 0 {
		return printed
	}
	leaves := Leaves(body)
	context = slices.Clone(context)
	slices.SortStableFunc(context, func(a, b Predicate) int {
		return cmp.Or(
			cmp.Compare(slices.Index(leaves, a.Type.Head()), slices.Index(leaves, b.Type.Head())),
			cmp.Compare(a.Class.Name.Text, b.Class.Name.Text))
	})
	return p.Context(context) + " => " + printed
}

// Context returns predicates as text, in parentheses unless there is just one.
func (p *Printer) Context(predicates []Predicate) string {
	parts := make([]string, len(predicates))
	for i, predicate := range predicates {
		parts[i] = p.Predicate(predicate)
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

// Name returns the name of a constructor or class as it is written here.
func (p *Printer) Name(name Name) string {
	spelling, inScope := p.spell(name)
	p.Lossy = p.Lossy || !inScope
	return spelling
}

func (p *Printer) spell(name Name) (string, bool) {
	if p.Spell == nil || name.Module == "" {
		return name.Text, true
	}
	return p.Spell(name)
}

func (p *Printer) print(t *Type, at position) string {
	t = p.Decisions.Settle(t)
	p.Reserve(t)
	p.text = p.text[:0]
	p.write(t, at)
	if len(p.text) > maxPrinted {
		p.Lossy = true
		return strings.ToValidUTF8(string(p.text[:maxPrinted]), "") + "..."
	}
	return string(p.text)
}

func (p *Printer) write(t *Type, at position) {
	if len(p.text) > maxPrinted {
		return
	}
	head, arguments := p.visibleSpine(t)
	arity, isTuple := 0, false
	if head.con != nil {
		arity, isTuple = TupleArity(head.con.Name.Text)
	}
	switch {
	case head.con == ArrowCon && len(arguments) == 2:
		p.enclose(at >= beforeArrow, func() {
			p.write(arguments[0], beforeArrow)
			p.emit(" -> ")
			p.write(arguments[1], anywhere)
		})
	case head.con == ListCon && len(arguments) == 1:
		p.emit("[")
		p.write(arguments[0], anywhere)
		p.emit("]")
	case isTuple && len(arguments) == arity:
		p.enclose(true, func() {
			for i, element := range arguments {
				if i > 0 {
					p.emit(", ")
				}
				p.write(element, anywhere)
			}
		})
	default:
		p.enclose(at == asArgument && len(arguments) > 0, func() {
			p.emit(p.leaf(head, len(arguments) > 0))
			for _, argument := range arguments {
				p.emit(" ")
				p.write(argument, asArgument)
			}
		})
	}
}

// visibleSpine keeps the synonyms that are in scope folded, and unfolds the others.
func (p *Printer) visibleSpine(t *Type) (*Type, []*Type) {
	head, arguments := t.writtenSpine()
	for head.form == Alias {
		inner := head.left
		if _, inScope := p.spell(head.con.Name); !inScope {
			inner = head.unfold()
		}
		var first []*Type
		head, first = inner.writtenSpine()
		arguments = append(first, arguments...)
	}
	return head, arguments
}

func (p *Printer) leaf(t *Type, applied bool) string {
	p.Lossy = p.Lossy || t.Tainted()
	switch {
	case t.form == Unknowable, t.tainted && p.Blanks && t.form != Rigid && t.label() == "":
		return "_"
	case t.con == ArrowCon:
		return "(->)"
	case t.con != nil:
		return p.Name(t.con.Name)
	}
	return p.variable(t, applied)
}

func (p *Printer) variable(t *Type, applied bool) string {
	if name, ok := p.names[t]; ok {
		return name
	}
	if p.names == nil {
		p.names, p.taken = map[*Type]string{}, map[string]bool{}
	}
	stems := strings.Split("a b c d e g h i j k l n o p q r s u v w x y z", " ")
	if t.label() != "" {
		stems = []string{t.label()}
	} else if applied {
		stems = []string{"f", "m", "t"}
	}
	for i := 0; ; i++ {
		name := stems[i%len(stems)]
		if round := i / len(stems); round > 0 {
			name += strconv.Itoa(round)
		}
		if !p.taken[name] {
			p.names[t], p.taken[name] = name, true
			return name
		}
	}
}

// label returns the name that a variable would like to have, if any.
func (t *Type) label() string {
	if t.name == nil || t.shared {
		return ""
	}
	return *t.name
}

func (p *Printer) enclose(needed bool, inside func()) {
	if needed {
		p.emit("(")
		defer p.emit(")")
	}
	inside()
}

func (p *Printer) emit(text string) { p.text = append(p.text, text...) }
