package types

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Printer writes types so that they can be pasted back as signatures. It gives
// a variable the same name each time. The zero Printer is ready to use.
type Printer struct {
	// Spell returns how to write a name here, and whether it is in scope at all.
	Spell func(Name) (spelling string, inScope bool)
	// SpellOverload is Spell for the name of an overload, which is a value's.
	SpellOverload func(Name) (spelling string, inScope bool)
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

// Reserve gives the variables that the user named their own names, before an
// unnamed one can take them. Call it first when printing several types.
func (p *Printer) Reserve(roots ...*Type) {
	for _, leaf := range Leaves(roots...) {
		if leaf.label() != "" && leaf.form != Variable {
			p.variable(leaf, nil)
		}
	}
}

// Type returns t as text.
func (p *Printer) Type(t *Type) string { return p.print(t, anywhere) }

// Predicate returns text such as "Eq [a]", "eq :: a -> a -> Bool" or `r \ x`.
func (p *Printer) Predicate(predicate Predicate) string {
	switch class := predicate.Class; class.Flavor {
	case Overload:
		spelling, inScope := class.Name.Text, true
		if p.SpellOverload != nil {
			spelling, inScope = p.SpellOverload(class.Name)
		}
		if first, _ := utf8.DecodeRuneInString(class.Name.Text); !unicode.IsLetter(first) && first != '_' {
			spelling = "(" + spelling + ")"
		}
		p.Lossy = p.Lossy || !inScope
		return spelling + " :: " + p.Type(predicate.Signature())
	case Lacking:
		p.nameFrom(rowStems, predicate.Type)
		return p.Type(predicate.Type) + ` \ ` + class.Name.Text
	case Equating:
		sides := predicate.Arguments()
		if !sides[0].IsCall() {
			return p.Type(sides[0])
		}
		return p.Type(sides[0]) + " = " + p.Type(sides[1])
	default:
		return p.classPredicate(predicate)
	}
}

func (p *Printer) classPredicate(predicate Predicate) string {
	class, arguments := predicate.Class, predicate.Arguments()
	if class == Holding {
		return p.Type(predicate.Type)
	}
	p.Reserve(predicate.Type)
	for i, kind := range class.Kinds() {
		if _, _, isHigher := kind.Arrow(); isHigher {
			p.nameFrom(constructorStems, arguments[i])
		}
	}
	name := p.Name(class.Name)
	if isOperator(class.Name.Text) {
		if len(arguments) == 2 {
			return p.print(arguments[0], asOperand) + " " + name + " " + p.print(arguments[1], asOperand)
		}
		name = "(" + name + ")"
	}
	for _, argument := range arguments {
		name += " " + p.print(argument, asArgument)
	}
	return name
}

// Scheme returns s as text.
func (p *Printer) Scheme(s *Scheme) string { return p.Qualified(s.Context, s.Body) }

// Qualified returns `context => body`, with the context ordered by variable and then by class.
func (p *Printer) Qualified(context []Predicate, body *Type) string {
	printed := p.Type(body)
	if context = withoutShown(context, body); len(context) == 0 {
		return printed
	}
	leaves := Leaves(body)
	place := func(predicate Predicate) int {
		variables := slices.DeleteFunc(Leaves(predicate.Type), func(leaf *Type) bool { return leaf.form == Constant })
		return slices.Index(leaves, append(variables, nil)[0])
	}
	slices.SortStableFunc(context, func(a, b Predicate) int {
		return cmp.Or(cmp.Compare(place(a), place(b)), cmp.Compare(a.Class.Name.Text, b.Class.Name.Text))
	})
	return p.Context(context) + " => " + printed
}

// Instance returns `context => head`.
func (p *Printer) Instance(context []Predicate, head Predicate) string {
	printed := p.Predicate(head)
	if context = withoutShown(context, head.Type); len(context) == 0 {
		return printed
	}
	return p.Context(context) + " => " + printed
}

// withoutShown returns a copy of context without the labels that body shows its rows to lack.
func withoutShown(context []Predicate, body *Type) []Predicate {
	if !slices.ContainsFunc(context, func(p Predicate) bool { return p.Class.Flavor == Lacking }) {
		return slices.Clone(context)
	}
	shown := Shown(body)
	return slices.DeleteFunc(slices.Clone(context), func(p Predicate) bool {
		return slices.Contains(shown, Predicate{p.Class, p.Type.Expand()})
	})
}

// Context returns predicates as text, in parentheses where it needs them.
func (p *Printer) Context(predicates []Predicate) string {
	parts := make([]string, len(predicates))
	for i, predicate := range predicates {
		parts[i] = p.Predicate(predicate)
	}
	if len(parts) == 1 && predicates[0].Class.Flavor != Overload && predicates[0].Class != Equality {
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

// The names for variables that have none: of types, of type constructors and of rows.
var (
	typeStems        = strings.Fields("a b c d e g h i j k l n o p q r s u v w x y z")
	constructorStems = strings.Fields("f m t")
	rowStems         = strings.Fields("r s")
)

func (p *Printer) variable(t *Type, stems []string) string {
	if name, ok := p.names[t]; ok {
		return name
	}
	if p.names == nil {
		p.names, p.taken = map[*Type]string{}, map[string]bool{}
	}
	if t.label() != "" {
		stems = []string{t.label()}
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

// IsNameless reports whether t is a variable that was written with no name.
func (t *Type) IsNameless() bool { return t.Resolve().label() == "" }
