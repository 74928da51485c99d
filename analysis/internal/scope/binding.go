package scope

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Block is the value declarations of a module, `let`, `where`, class or instance.
type Block struct {
	Bindings   []*Binding
	Signatures []*Decl
	Fixities   []*Decl
	Laws       []*Decl
	// Groups has the mutually recursive bindings together, and each after those
	// that it needs the type of. It is nil for a class or instance.
	Groups [][]*Binding

	owners map[string]owner // the first of each name; nil for a short block, which is searched
}

// An owner is the binding of a variable, by its index and that of the name in it.
type owner struct{ binding, name int }

// A Binding is a function with all its clauses, a pattern binding, or a rule set.
type Binding struct {
	// Decls holds clauses, or one pattern binding or rule set. Any of them may be a BadDecl.
	Decls []*Decl
	// Names are the variables that it binds, as they occur in Decls[0].
	Names []*syntax.Name
	// Signatures is nil, or has the signature or nil for each name. One may be a BadDecl.
	Signatures []*Decl
}

// Alone returns the binding of just one clause, pattern binding or rule set, with no signature.
func Alone(decl *Decl) *Binding {
	names, _, _ := bound(decl)
	return &Binding{Decls: []*Decl{decl}, Names: names}
}

// Source returns the source that holds the binding's names.
func (b *Binding) Source() *Source { return b.Decls[0].Source }

// Signature returns the signature of the i'th name, or nil.
func (b *Binding) Signature(i int) *Decl {
	if b.Signatures == nil {
		return nil
	}
	return b.Signatures[i]
}

// Pattern returns the declaration if this is a pattern binding, and otherwise nil.
func (b *Binding) Pattern() *syntax.PatternBinding {
	pattern, _ := b.Decls[0].Node.(*syntax.PatternBinding)
	return pattern
}

// RuleSet returns the declaration if this is a rule set, and otherwise nil.
func (b *Binding) RuleSet() *syntax.RuleSet {
	set, _ := b.Decls[0].Node.(*syntax.RuleSet)
	return set
}

// Key returns what one of its names declares at the top level.
func (b *Binding) Key(name *syntax.Name) OwnKey {
	if b.RuleSet() != nil {
		return OwnKey{Types, name.Text}
	}
	return OwnKey{Values, name.Text}
}

// Restricted reports whether the monomorphism restriction applies to the binding.
func (b *Binding) Restricted() bool {
	clause, ok := b.Decls[0].Node.(*syntax.Clause)
	return b.Pattern() != nil || ok && len(clause.Parameters) == 0
}

// gather sorts declarations, and joins the adjacent clauses of each function.
func gather(decls []*Decl) (*Block, []report.Problem) {
	block := &Block{}
	var problems []report.Problem
	var open *Binding // the function that a further clause would continue
	for i, decl := range decls {
		names, function, binds := bound(decl)
		if function && open != nil && open.Names[0].Text == names[0].Text && !repeats(open, decl) {
			problems = append(problems, checkArity(open, decl)...)
			open.Decls = decls[i-len(open.Decls) : i+1]
			continue
		}
		open = nil
		switch {
		case binds:
			binding := &Binding{Decls: decls[i : i+1], Names: names}
			block.Bindings = append(block.Bindings, binding)
			if function {
				open = binding
			}
		case decl.Signs() != nil:
			block.Signatures = append(block.Signatures, decl)
		default:
			switch decl.Node.(type) {
			case *syntax.Fixity:
				block.Fixities = append(block.Fixities, decl)
			case *syntax.Law:
				block.Laws = append(block.Laws, decl)
			}
		}
	}
	block.index()
	return block, problems
}

// bound returns the variables that a binding binds, and whether it may be a clause.
func bound(decl *Decl) (names []*syntax.Name, function, binds bool) {
	switch node := decl.Node.(type) {
	case *syntax.Clause:
		return []*syntax.Name{node.Name}, true, true
	case *syntax.PatternBinding:
		return decl.Source.VariablesOf(node.Pattern), false, true
	case *syntax.PatternSynonym:
		return NamesOfSynonym(node), false, true
	case *syntax.RuleSet:
		return []*syntax.Name{node.Name}, false, true
	case *syntax.BadDecl:
		if node.Form == syntax.BadBinding {
			return node.Values, len(node.Values) == 1, true
		}
	}
	return nil, false, false
}

// Signs returns the variables that d is a signature for.
func (d *Decl) Signs() []*syntax.Name {
	switch node := d.Node.(type) {
	case *syntax.Signature:
		return node.Names
	case *syntax.PatternSignature:
		return node.Names
	case *syntax.BadDecl:
		if node.Form == syntax.BadSignature {
			return node.Values
		}
	}
	return nil
}

// repeats reports whether next is `x = b` after `x = a`, which is no further clause.
func repeats(function *Binding, next *Decl) bool {
	clause, ok := next.Node.(*syntax.Clause)
	return ok && len(clause.Parameters) == 0 && function.Restricted()
}

func checkArity(function *Binding, next *Decl) []report.Problem {
	first, firstRead := function.Decls[0].Node.(*syntax.Clause)
	clause, read := next.Node.(*syntax.Clause)
	if !firstRead || !read || len(first.Parameters) == len(clause.Parameters) {
		return nil
	}
	parameters := func(c *syntax.Clause) report.Count { return report.Count{N: len(c.Parameters), Thing: "parameter"} }
	return []report.Problem{report.ClauseArity.Between(next.Source.At(clause.Name), function.Source().At(first.Name),
		clause.Name.Text, parameters(clause), parameters(first))}
}

// variables yields each name that the block binds.
func (b *Block) variables(yield func(*syntax.Name, owner) bool) {
	for i, binding := range b.Bindings {
		for j, name := range binding.Names {
			if !yield(name, owner{i, j}) {
				return
			}
		}
	}
}

func (b *Block) index() {
	const short = 16
	if len(b.Bindings)+len(b.Signatures) <= short {
		return
	}
	b.owners = make(map[string]owner, len(b.Bindings))
	for name, at := range b.variables {
		if _, seen := b.owners[name.Text]; !seen {
			b.owners[name.Text] = at
		}
	}
}

// owner returns the first binding of the block that binds a name.
func (b *Block) owner(text string) (owner, bool) {
	if b.owners != nil {
		at, ok := b.owners[text]
		return at, ok
	}
	for name, at := range b.variables {
		if name.Text == text {
			return at, true
		}
	}
	return owner{}, false
}

// Find returns the first binding of the block that binds a name, or nil.
func (b *Block) Find(text string) *Binding {
	if at, ok := b.owner(text); ok {
		return b.Bindings[at.binding]
	}
	return nil
}

// Binds reports whether the block binds a name.
func (b *Block) Binds(text string) bool { return b.Find(text) != nil }

// sign gives each signature of the block to the variable that find returns for its name.
func (b *Block) sign(find func(*syntax.Name) (owner, bool)) []report.Problem {
	var problems []report.Problem
	for _, decl := range b.Signatures {
		_, broken := decl.Node.(*syntax.BadDecl)
		for _, name := range decl.Signs() {
			at, ok := find(name)
			if !ok {
				if !broken {
					problems = append(problems, report.LoneSignature.At(decl.Source.At(name), name.Text))
				}
				continue
			}
			binding, i := b.Bindings[at.binding], at.name
			if earlier := binding.Signature(i); earlier != nil {
				problems = append(problems, report.SignedTwice.Between(decl.Source.At(name), earlier.At(), name.Text))
				continue
			}
			if binding.Signatures == nil {
				binding.Signatures = make([]*Decl, len(binding.Names))
			}
			binding.Signatures[i] = decl
		}
	}
	return problems
}
