package equation

import (
	"slices"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/lambda"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Law is a declaration with the module that has it.
type Law struct {
	Home *check.Module
	Decl *scope.Decl
}

// Name returns the name of the law.
func (l Law) Name() string { return l.Decl.Node.(*syntax.Law).Name.Text }

// Laws returns those of a module, and then those of the user's modules that it imports, directly or not.
func Laws(module *check.Module, load check.Loader) (laws []Law) {
	if len(module.Laws())+len(module.ImportedFiles()) == 0 {
		return nil
	}
	for _, m := range module.WithImports(load) {
		for _, law := range m.Laws() {
			laws = append(laws, Law{m, law.Decl})
		}
	}
	return laws
}

// An equality is a law as terms, with an unknown for each parameter.
type equality struct {
	lambda.Pair
	unknowns []*lambda.Atom
	sorts    []types.Predicate
}

// A library reads laws into one graph. It infers a class once for all its laws.
type library struct {
	graph   *types.Graph
	readers map[*scope.Decl]*reader
}

func newLibrary() library { return library{types.NewGraph(), map[*scope.Decl]*reader{}} }

func (l library) read(law Law) (e equality, ok bool) {
	node, decls := law.Decl.Node.(*syntax.Law), law.Decl.Source.Decls
	top := decls[slices.IndexFunc(decls, func(decl *scope.Decl) bool { return decl.Node.Range().Covers(node.Span) })]
	r := l.readers[top]
	if r == nil {
		r = newReader(law.Home, top, l.graph.Fresh)
		l.readers[top] = r
	}
	r.unknowns = map[*syntax.Name]*lambda.Atom{}
	for _, name := range node.Parameters {
		r.unknowns[name] = &lambda.Atom{Kind: lambda.Unknown, Name: name.Text, Type: r.typeOf(name)}
		e.unknowns = append(e.unknowns, r.unknowns[name])
	}
	for _, abstraction := range r.facts.Abstractions {
		if abstraction.Node == node.Name {
			e.sorts = r.predicates(abstraction.Context)
		}
	}
	if e.Left, ok = r.read(node.Left); ok {
		e.Right, ok = r.read(node.Right)
	}
	return e, ok && !r.hasError(node) && types.Same(e.Left.Type(), e.Right.Type())
}
