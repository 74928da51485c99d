package scope

import (
	"slices"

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
}

// A Binding is a function with all its clauses, a pattern binding, or a rule set.
type Binding struct {
	// Decls holds clauses, or one pattern binding or rule set. Any of them may be a BadDecl.
	Decls []*Decl
	// Names are the variables that it binds, as they occur in Decls[0].
	Names []*syntax.Name
	// Signatures is nil, or has the signature or nil for each name. One may be a BadDecl.
	Signatures []*Decl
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
		names, function, binds := bound(decl.Node)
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
	return block, problems
}

// bound returns the variables that a binding binds, and whether it may be a clause.
func bound(node syntax.Decl) (names []*syntax.Name, function, binds bool) {
	switch node := node.(type) {
	case *syntax.Clause:
		return []*syntax.Name{node.Name}, true, true
	case *syntax.PatternBinding:
		return VariablesOf(node.Pattern), false, true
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

// Find returns the first binding of the block that binds a name, or nil.
func (b *Block) Find(text string) *Binding {
	for _, binding := range b.Bindings {
		if slices.ContainsFunc(binding.Names, func(name *syntax.Name) bool { return name.Text == text }) {
			return binding
		}
	}
	return nil
}

// Binds reports whether the block binds a name.
func (b *Block) Binds(text string) bool { return b.Find(text) != nil }

// Sign gives each signature of the block to the binding that find returns for its name.
func (b *Block) Sign(find func(*syntax.Name) *Binding) []report.Problem {
	var problems []report.Problem
	for _, decl := range b.Signatures {
		_, broken := decl.Node.(*syntax.BadDecl)
		for _, name := range decl.Signs() {
			binding := find(name)
			if binding == nil {
				if !broken {
					problems = append(problems, report.LoneSignature.At(decl.Source.At(name), name.Text))
				}
				continue
			}
			i := slices.IndexFunc(binding.Names, func(binder *syntax.Name) bool { return binder.Text == name.Text })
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
