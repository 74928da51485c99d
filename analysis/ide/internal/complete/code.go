package complete

// This file completes names within declarations. It asks a probe what the tree and the types expect there.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

var (
	declarationKeywords = []string{"class", "data", "default", "import", "infix", "infixl", "infixr", "instance", "module", "newtype", "type"}
	addedKeywords       = []string{"coercion", "law", "overload", "rules", "sort", "syntax"}
	expressionKeywords  = []string{"case", "do", "if", "let"}
)

func (c *completer) gather(ctx context.Context) {
	switch t := c.typed; {
	case len(t.before) == 0:
		c.atDeclaration()
	case t.before[0] == "import":
		c.inImport(ctx)
	case t.before[0] == "module":
		c.inExports()
	case slices.Contains(t.before, "deriving"):
		c.inDeriving()
	case t.last() == "#" && c.Module.File.Dialect == syntax.Sorrel:
		c.addLabels(c.probe())
	default:
		c.inCode(ctx, c.probe())
	}
}

// atDeclaration offers keywords, and the variable of the signature or clause above.
func (c *completer) atDeclaration() {
	if c.addKeywords(declarationKeywords...); c.Module.File.Dialect == syntax.Sorrel {
		c.addKeywords(addedKeywords...)
	}
	for decl := range c.Decls(document.Point(c.typed.whole.Start - 1)) {
		for _, name := range document.Binders(decl.Node) {
			if entity := c.Module.Scope.Own(scope.Values, name.Text); entity != nil {
				c.addEntity(entity, inDeclaration)
			}
		}
	}
}

func (c *completer) inCode(ctx context.Context, p probe) {
	switch parent := p.Outward(1).(type) {
	case *syntax.Reference:
		if !c.addFields() && !c.addMethods(p) {
			c.inExpression(ctx, p)
		}
	case *syntax.NamedType, *syntax.Sort, *syntax.Sequent:
		c.inType(ctx, p)
	case *syntax.VariablePattern, *syntax.ConstructorPattern, *syntax.RecordPattern, *syntax.InfixPattern:
		if field, isField := p.Outward(2).(*syntax.FieldPattern); isField && field.Pun {
			c.addFields()
		} else if !c.addMethods(p) && (!document.Is[*syntax.VariablePattern](parent) || c.typed.text == "") {
			c.inPattern(ctx, p)
		}
	case *syntax.Constructor, *syntax.Data:
		if len(c.typed.before) > 3 {
			c.addKeywords("deriving")
		}
	case *syntax.OverloadInstance:
		c.addInScope(func(entity *scope.Entity) bool { return entity.Kind == scope.Overload })
	case *syntax.FieldValue, *syntax.FieldPattern, *syntax.LabelledType, *syntax.Lacks:
		if !c.addFields() {
			c.addLabels(p)
		}
	case *syntax.Clause, *syntax.Signature, *syntax.Synonym, *syntax.Class, *syntax.Field, *syntax.Law:
		c.addMethods(p) // otherwise a new name stands here
	default:
		c.inUnread(ctx, p)
	}
}

// inUnread guesses from the tokens, where the placeholder did not parse.
func (c *completer) inUnread(ctx context.Context, p probe) {
	if c.addFields() || c.addMethods(p) {
		return
	}
	isType := slices.Contains([]string{"class", "data", "default", "instance", "newtype", "sort", "syntax", "type"}, c.typed.before[0])
	for _, token := range c.typed.before {
		isType = token == "::" || isType && token != "where"
	}
	if isType {
		c.inType(ctx, p)
	} else {
		c.inExpression(ctx, p)
	}
}

func (c *completer) expect(p probe) {
	var expected *types.Type
	if len(p.Path) > 1 {
		if fact, ok := document.FactAbout(p.facts, p.Decl.Source.At(p.Outward(1))); ok {
			expected = fact.Type
		}
	}
	c.fitter, c.printer = newFitter(c.Document, p.facts, expected), c.PrinterFor(p.facts)
}

func (c *completer) inExpression(ctx context.Context, p probe) {
	c.expect(p)
	shadowed := map[string]bool{}
	if p.Decl != nil && c.typed.qualifier == "" {
		kinds := naming.LocalKinds(p.Decl)
		for _, local := range p.Decl.Source.Visible(p.Span.Start) {
			if shadowed[local.Binder.Text] = true; local.Binder.IsOperator() != c.typed.operator || local.Binder.Covers(p.Span) {
				continue
			}
			if added := c.add(local.Binder.Text, kinds[local.Binder], inDeclaration); added != nil {
				added.scheme = p.facts.Binders[local.Binder]
				added.fit = c.fitter.local(added.scheme)
			}
		}
	}
	_, inQuery := document.Enclosing[*syntax.Comprehension](p.Cursor)
	suits := func(entity *scope.Entity) bool {
		return document.IsValue(entity) && !shadowed[entity.Name.Text] || entity.Kind == scope.RuleSet && (inQuery || c.typed.before[0] == "rules")
	}
	c.addInScope(suits)
	c.addImportable(ctx, suits)
	c.addKeywords(expressionKeywords...)
	if c.typed.text != "" {
		c.addKeywords("where")
	}
	for _, pair := range [][2]string{{"if", "then"}, {"then", "else"}, {"case", "of"}, {"let", "in"}} {
		if count(c.typed.before, pair[0]) > count(c.typed.before, pair[1]) {
			c.addKeywords(pair[1])
		}
	}
}

func count(words []string, word string) (n int) {
	for _, other := range words {
		if other == word {
			n++
		}
	}
	return n
}

func (c *completer) inPattern(ctx context.Context, p probe) {
	c.expect(p)
	suits := func(entity *scope.Entity) bool { return document.KindOf(entity) == answer.Constructor }
	c.addInScope(suits)
	c.addImportable(ctx, suits)
}

func (c *completer) inType(ctx context.Context, p probe) {
	suits := func(entity *scope.Entity) bool {
		return !document.IsValue(entity) && (entity.Kind == scope.RuleSet) == document.Is[*syntax.Sequent](p.Outward(1))
	}
	c.addInScope(suits)
	c.addImportable(ctx, suits)
	if c.typed.last() == "instance" {
		c.addInScope(func(entity *scope.Entity) bool { return entity.Kind == scope.Overload })
	}
	if first := c.typed.before[0]; c.typed.text != "" && (first == "data" || first == "newtype") {
		c.addKeywords("deriving")
	} else if c.typed.text != "" && (first == "class" || first == "instance") {
		c.addKeywords("where")
	}
	if p.Decl != nil && c.typed.qualifier == "" {
		for _, o := range naming.Occurrences(c.Document, p.Decl) {
			if o.Role == naming.TypeVariableRole && o.Declares && !o.Name.Covers(p.Span) {
				c.add(o.Name.Text, answer.TypeVariable, inDeclaration)
			}
		}
	}
}

// addMethods reports whether a binding of an instance starts here, and if so adds the methods, those that it lacks first.
func (c *completer) addMethods(p probe) bool {
	if p.Decl == nil {
		return false
	}
	instance, ok := p.Decl.Node.(*syntax.Instance)
	if !ok || scope.InstanceClass(instance) == nil || !c.startsMember(p, instance.Members) {
		return false
	}
	if class := document.RealEntity(c.Module.Scope.Lookup(scope.Types, scope.InstanceClass(instance))); class != nil {
		for _, method := range class.Members {
			switch {
			case method.Kind != scope.Method:
			case p.Decl.Members().Binds(method.Name.Text):
				c.addEntity(method, inModule)
			default:
				c.addEntity(method, inDeclaration)
			}
		}
	}
	return true
}

func (c *completer) startsMember(p probe, members *syntax.Block) bool {
	if members == nil || len(members.Decls) == 0 {
		return c.typed.last() == "where"
	}
	first := members.Decls[0].Range().Start
	column := first - strings.LastIndexAny(p.Decl.Source.Piece.Text[:first], "\r\n") - 1
	return first == p.Span.Start || c.Column(c.typed.whole.Start) == column
}
