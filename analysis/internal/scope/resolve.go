package scope

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// Resolve is Module.Resolve in a module that has no names and no extensions.
func Resolve(piece *syntax.Piece) *Source { return new(Module).Resolve(piece) }

// Resolve ties each name in a piece to its local binder, or lists it as a mention.
func (m *Module) Resolve(piece *syntax.Piece) *Source {
	source := &Source{Piece: piece, extensions: m.Extensions, bound: make([]*Local, piece.NameCount)}
	r := resolver{module: m, source: source, visible: map[string]*Local{}}
	for _, node := range piece.Decls {
		r.mentions = nil
		r.topDecl(node)
		source.Decls = append(source.Decls, &Decl{Source: source, Node: node, Mentions: r.mentions})
	}
	r.report(m.missingExtensions(source)...)
	return source
}

type resolver struct {
	module   *Module // which is asked only what wildcards stand for
	source   *Source
	visible  map[string]*Local
	stack    []*Local // the visible and the shadowed, outermost first
	mentions []Mention
}

// A blockUse collects which bindings of a block use which.
type blockUse struct {
	current int // the binding being resolved, or -1 in the body of the `let`
	edges   [][]int
}

func (r *resolver) topDecl(node syntax.Decl) {
	switch node := node.(type) {
	case *syntax.Class:
		r.context(node.Context)
		r.kinds(node.ParameterKinds, nil)
		r.members(node.Members)
	case *syntax.Instance:
		r.typesIn(node.Head)
		if block := r.members(node.Members); block != nil {
			r.report(block.sign(func(name *syntax.Name) (owner, bool) { return block.owner(name.Text) })...)
			for _, fixity := range block.Fixities {
				r.report(report.InstanceFixity.At(fixity.At()))
			}
		}
	case *syntax.Data:
		r.context(node.Context)
		r.kinds(node.ParameterKinds, node.Kind)
		for _, constructor := range node.Constructors {
			r.typesIn(constructor)
		}
		for _, clause := range node.Derivings {
			r.typesIn(clause)
		}
	case *syntax.StandaloneDeriving:
		r.typesIn(node)
	case *syntax.Coercion:
		r.use(node.Function.Name)
		r.typesIn(node.Type)
	case *syntax.OverloadInstance:
		r.mention(Values, node.Name)
		r.typesIn(node.Type)
		r.body(node.Body)
	case *syntax.PatternSynonym:
		r.patternSynonym(node)
	case *syntax.PatternSignature:
		r.typesIn(node.Type)
	case *syntax.Complete:
		for _, name := range node.Constructors {
			r.mention(Values, name)
		}
		if node.Type != nil {
			r.mention(Types, node.Type)
		}
	case *syntax.Sort:
		for _, super := range node.Supers {
			r.mention(Types, super)
		}
	case *syntax.RuleSet:
		for _, rule := range node.Rules {
			r.rule(rule)
		}
	case *syntax.RoleAnnotation:
		r.mention(Types, node.Name)
	case *syntax.KindSignature:
		r.mention(Types, node.Name)
		r.typesIn(node.Kind)
	case *syntax.Synonym, *syntax.Default, *syntax.Overload, *syntax.Phylum:
		r.typesIn(node)
	case *syntax.PatternBinding:
		if bang, ok := node.Pattern.(*syntax.BangPattern); ok {
			r.report(report.StrictTopLevel.At(r.source.At(bang)))
		}
		r.decl(node)
	default:
		r.decl(node)
	}
}

// members resolves the body of a class or instance, whose bindings bind nothing locally.
func (r *resolver) members(members *syntax.Block) *Block {
	if members == nil {
		return nil
	}
	for _, node := range members.Decls {
		r.decl(node)
	}
	return r.gather(members)
}

// decl resolves a declaration whose own names are already bound, or are top-level.
func (r *resolver) decl(node syntax.Decl) {
	switch node := node.(type) {
	case *syntax.Clause:
		depth := r.bindPatterns(node.Span, node.Parameters...)
		r.body(node.Body)
		r.unbind(depth)
	case *syntax.PatternBinding:
		r.pattern(node.Pattern, func(*syntax.Name) {})
		r.body(node.Body)
	case *syntax.Signature:
		r.typesIn(node.Type)
	case *syntax.DefaultSignature, *syntax.Family, *syntax.TypeInstance, *syntax.DataInstance:
		r.typesIn(node)
	case *syntax.Law:
		depth := len(r.stack)
		for _, name := range node.Parameters {
			r.bind(name, node.Span, depth, report.BoundTwice)
		}
		r.expr(node.Left)
		r.expr(node.Right)
		r.unbind(depth)
	}
}

func (r *resolver) body(body *syntax.Body) {
	depth := len(r.stack)
	if body.Where != nil {
		r.block(body.Where, body.Span)
	}
	r.branches(body.Branches)
	r.unbind(depth)
}

func (r *resolver) branches(branches []*syntax.Branch) {
	for _, branch := range branches {
		depth := r.statements(branch.Guards, branch.Span)
		r.expr(branch.Result)
		r.unbind(depth)
	}
}

// statements resolves statements in turn, and leaves what they bind in scope until the end of whole.
func (r *resolver) statements(statements []syntax.Statement, whole syntax.Span) (depth int) {
	depth = len(r.stack)
	for _, statement := range statements {
		switch statement := statement.(type) {
		case *syntax.BindStatement:
			r.expr(statement.Source)
			r.bindPatterns(syntax.Span{Start: statement.End, End: whole.End}, statement.Pattern)
		case *syntax.LetStatement:
			r.block(statement.Block, statement.To(whole))
		case *syntax.ExprStatement:
			r.expr(statement.Expr)
		case *syntax.Sequent:
			r.sequent(statement, statement.To(whole), true)
		}
	}
	return depth
}

func (r *resolver) expr(expr syntax.Expr) { syntax.Inspect(expr, r.visit) }

// visit handles the nodes that use or bind names, and lets Inspect go on through the others.
func (r *resolver) visit(node syntax.Node) bool {
	depth := len(r.stack)
	switch node := node.(type) {
	case *syntax.Reference:
		r.use(node.Name)
	case *syntax.Lambda:
		r.bindPatterns(node.Span, node.Parameters...)
		r.expr(node.Body)
	case *syntax.Let:
		r.block(node.Block, node.Span)
		r.expr(node.Body)
	case *syntax.Alternative:
		r.bindPatterns(node.Span, node.Pattern)
		r.body(node.Body)
	case *syntax.Do:
		r.do(node)
	case *syntax.MultiIf:
		r.branches(node.Branches)
	case *syntax.Literal:
		r.literal(node, false)
	case *syntax.Negation:
		r.rebind(Keyword(node, "-"), "negate")
		return true
	case *syntax.If:
		r.rebind(Keyword(node, "if"), "ifThenElse")
		return true
	case *syntax.Comprehension:
		r.comprehension(node)
	case *syntax.Record:
		subject, isName := node.Subject.(*syntax.Reference)
		for _, field := range node.Fields {
			r.label(field.Label, isName && subject.Name.IsConstructor())
		}
		if node.Wildcard != nil {
			r.expandConstruction(node)
		}
		return true
	case *syntax.QualifiedType, *syntax.TypeArgument:
		r.typesIn(node)
	default:
		return true
	}
	r.unbind(depth)
	return false
}

// comprehension widens the scope of its variables, since the element comes before them.
func (r *resolver) comprehension(node *syntax.Comprehension) {
	depth := r.statements(node.Qualifiers, node.Span)
	for _, local := range r.stack[depth:] {
		local.Scope = node.Span
	}
	r.expr(node.Element)
}

func (r *resolver) use(name *syntax.Name) {
	local := r.visible[name.Text]
	if local == nil || name.Qualifier != "" {
		r.mention(Values, name)
		return
	}
	r.source.bound[name.Index] = local
	block := local.block
	local.used = local.used || block == nil || block.current != local.binding
	if block != nil && block.current >= 0 && !local.signed {
		block.edges[block.current] = append(block.edges[block.current], local.binding)
	}
}
