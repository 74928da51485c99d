package scope

// This file brings local variables into scope and out again.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// block brings the bindings of a `let` or `where` into scope, and resolves them.
func (r *resolver) block(node *syntax.Block, scope syntax.Span) {
	block := r.gather(node)
	use := &blockUse{edges: make([][]int, len(block.Bindings))}
	depth := len(r.stack)
	for i, binding := range block.Bindings {
		for _, name := range binding.Names {
			local := r.bind(name, scope, depth, report.DefinedTwice)
			local.block, local.binding, local.used = use, i, r.source.IsImplicit(name)
		}
	}
	r.attach(block, depth)
	for i, binding := range block.Bindings {
		use.current = i
		for _, decl := range binding.Decls {
			if clause, ok := decl.Node.(*syntax.Clause); ok {
				r.source.bound[clause.Name.Index] = r.source.Local(binding.Names[0])
			}
			r.decl(decl.Node)
		}
	}
	use.current = -1
	for i, binding := range block.Bindings {
		if slices.Contains(use.edges[i], i) {
			r.checkSelfReference(binding)
		}
	}
	block.Groups = digraph.Group(block.Bindings, use.edges)
}

// attach gives the signatures and fixities of a block to the locals bound above depth.
func (r *resolver) attach(block *Block, depth int) {
	find := func(name *syntax.Name) *Local {
		local := r.visible[name.Text]
		if local == nil || local.position < depth {
			return nil
		}
		r.source.bound[name.Index] = local
		return local
	}
	for _, decl := range block.Signatures {
		r.decl(decl.Node)
	}
	r.report(block.sign(func(name *syntax.Name) (owner, bool) {
		local := find(name)
		if local == nil {
			return owner{}, false
		}
		local.signed = true
		return block.owner(name.Text)
	})...)
	r.report(declareFixities(block.Fixities, func(name *syntax.Name) *Fixity {
		if local := find(name); local != nil {
			return &local.Fixity
		}
		return nil
	})...)
}

func (r *resolver) gather(node *syntax.Block) *Block {
	decls := make([]*Decl, len(node.Decls))
	for i, decl := range node.Decls {
		decls[i] = &Decl{Source: r.source, Node: decl}
		if binding, ok := decl.(*syntax.PatternBinding); ok {
			r.expandWildcardsIn(binding.Pattern)
		}
	}
	block, problems := gather(decls)
	r.report(problems...)
	if r.source.Blocks == nil {
		r.source.Blocks = map[*syntax.Block]*Block{}
	}
	r.source.Blocks[node] = block
	return block
}

// bind reports the rule twice if a local above depth has the same name.
func (r *resolver) bind(name *syntax.Name, scope syntax.Span, depth int, twice *report.Rule) *Local {
	local := &Local{Binder: name, Scope: scope, Fixity: defaultFixity, shadowed: r.visible[name.Text], position: len(r.stack)}
	r.source.bound[name.Index] = local
	if earlier := local.shadowed; earlier != nil && earlier.position >= depth {
		r.report(twice.Between(r.source.At(name), r.source.At(earlier.Binder), name.Text))
		return local
	}
	r.visible[name.Text] = local
	r.stack = append(r.stack, local)
	r.source.Locals = append(r.source.Locals, local)
	return local
}

func (r *resolver) unbind(depth int) {
	for len(r.stack) > depth {
		local := r.stack[len(r.stack)-1]
		r.stack = r.stack[:len(r.stack)-1]
		name := local.Binder
		r.visible[name.Text] = local.shadowed
		// A part that could not be read may hold the use.
		if local.block != nil && !local.used && !strings.HasPrefix(name.Text, "_") && len(r.source.Piece.Errors) == 0 {
			r.report(report.UnusedLocal.At(r.source.At(name), name.Text))
		}
	}
}

func (r *resolver) report(problems ...report.Problem) {
	r.source.Problems = append(r.source.Problems, problems...)
}
