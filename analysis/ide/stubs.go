package ide

// This file begins what a diagnostic says is missing: cases, rules, methods and definitions.
// What it cannot know is `undefined`, since a hole would be a new error.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func undefined(s *edit.Speller, offset int) string {
	return s.Value(types.Base("undefined"), offset).Text
}

func (d *Document) caseStubs(ctx context.Context, diagnostic Diagnostic, incomplete report.Incomplete) []Action {
	c, ok := d.cursorAt(diagnostic.Span)
	if !ok {
		return nil
	}
	var last syntax.Span
	name, arrow := "", " -> "
	if match, ok := enclosing[*syntax.Case](c); ok && incomplete.IsCase && len(match.Alternatives) > 0 {
		last = c.inText(match.Alternatives[len(match.Alternatives)-1])
	} else if clause, ok := enclosing[*syntax.Clause](c); ok {
		last, name, arrow = d.lastClause(c, clause), syntax.PrefixForm(clause.Name.String())+" ", " = "
	} else {
		return nil
	}
	speller := d.newSpeller()
	var cases []string
	for _, patterns := range incomplete.Missing {
		cases = append(cases, strings.TrimSpace(name+patterns)+arrow+undefined(speller, last.Start))
	}
	return d.fix(ctx, nil, diagnostic, "Add the missing "+plural("case", cases), append(speller.Imports(), d.layout().InsertItemsAfter(last, cases...))...)
}

func plural(noun string, things []string) string {
	if len(things) == 1 {
		return noun
	}
	return noun + "s"
}

// lastClause returns the span in the text of the last clause of a function.
func (d *Document) lastClause(c cursor, first *syntax.Clause) syntax.Span {
	var binding *scope.Binding
	if node, ok := enclosing[*syntax.Block](c); ok && first != c.decl.Node {
		binding = c.decl.Source.Blocks[node].Find(first.Name.Text)
	} else if entity := d.module.Scope.Own(scope.Values, first.Name.Text); entity != nil {
		binding = entity.Binding
	}
	if binding != nil {
		return d.module.Span(binding.Decls[len(binding.Decls)-1].At())
	}
	return c.inText(first)
}

func (d *Document) ruleStubs(ctx context.Context, diagnostic Diagnostic, incomplete report.IncompleteRules) []Action {
	c, _ := d.cursorAt(diagnostic.Span)
	set, ok := enclosing[*syntax.RuleSet](c)
	if !ok || len(set.Rules) == 0 {
		return nil
	}
	return d.fix(ctx, nil, diagnostic, "Add the missing "+plural("rule", incomplete.Outlines),
		d.layout().InsertItemsAfter(c.inText(set.Rules[len(set.Rules)-1]), incomplete.Outlines...))
}

func (d *Document) methodStubs(ctx context.Context, diagnostic Diagnostic, missing []string) []Action {
	c, _ := d.cursorAt(diagnostic.Span)
	instance, ok := enclosing[*syntax.Instance](c)
	if !ok {
		return nil
	}
	class := realEntity(d.module.Scope.Lookup(scope.Types, scope.InstanceClass(instance)))
	speller := d.newSpeller()
	var clauses []string
	for _, text := range missing {
		name := &syntax.Name{Text: text}
		if method := memberOf(class, name); method != nil {
			parameters, _ := schemeOf(method).Body.Parameters()
			clauses = append(clauses, stubClause(speller, name, d.newNames().forTypes(parameters)))
		}
	}
	return d.fix(ctx, nil, diagnostic, "Add the missing "+plural("method", missing), append(speller.Imports(), d.addMembers(c, instance, clauses)...)...)
}

// addMembers returns the edits that add clauses to an instance, which may lack its `where`, or have empty braces.
func (d *Document) addMembers(c cursor, instance *syntax.Instance, clauses []string) (edits []syntax.Edit) {
	if members := instance.Members; members != nil && len(members.Decls) > 0 {
		return []syntax.Edit{d.layout().InsertItemsAfter(c.inText(members.Decls[len(members.Decls)-1]), clauses...)}
	}
	whole, inline, hasWhere := c.inText(instance), strings.Join(clauses, "; "), false
	for token := range d.module.File.Tokens(syntax.Span{Start: c.inText(instance.Head).End + 1, End: whole.End - 1}) {
		switch d.textOf(token.Span) {
		case "where":
			hasWhere = true
		case "{":
			if inside := (syntax.Span{Start: token.End, End: whole.End - len("}")}); strings.Trim(d.textOf(inside), " ;") == "" {
				return []syntax.Edit{{Span: inside, Text: " " + inline + " "}}
			}
			return []syntax.Edit{edit.Insertion(token.End, " "+inline+";")}
		}
	}
	if !hasWhere {
		edits = append(edits, edit.Insertion(whole.End, " where"))
	}
	end := d.layout().PastComment(whole.End)
	if d.layout().FollowsSeparator(whole.Start) || end != d.layout().LineAround(end).End {
		return append(edits, edit.Insertion(whole.End, " { "+inline+" }"))
	}
	indent := d.layout().NewItemAt(whole.Start) + "  "
	return append(edits, edit.Insertion(end, indent+strings.Join(clauses, indent)))
}

// stubClause returns a clause that has yet to be written.
func stubClause(s *edit.Speller, name *syntax.Name, parameters []string) string {
	head := slices.Insert(parameters, 0, syntax.PrefixForm(name.String()))
	if name.IsOperator() && len(parameters) == 2 {
		head = []string{head[1], name.Text, head[2]}
	}
	return strings.Join(head, " ") + " = " + undefined(s, -1)
}

// definitionStubs defines an unbound variable, with the type that its use needs, after the declaration that uses it.
// One that an unknown module may provide would then clash.
func (d *Document) definitionStubs(ctx context.Context, diagnostic Diagnostic, unbound report.Unbound) []Action {
	c, ok := d.cursorAt(d.spanOf(diagnostic, unbound.Name))
	if !ok || unbound.Maybe || unbound.Name.Qualifier != "" || unbound.Name.IsConstructor() || !is[*syntax.Reference](c.outward(1)) {
		return nil
	}
	fact, ok := factAt(d.facts(c.decl), c)
	if !ok {
		return nil
	}
	speller, names := d.newSpeller(), d.newNames()
	needed, _ := fact.Type.Parameters()
	call, _ := c.outward(2).(*syntax.Application)
	var parameters []string
	for i, t := range needed {
		if call != nil && call.Function == c.outward(1) && i < len(call.Arguments) {
			if argument, ok := call.Arguments[i].(*syntax.Reference); ok && c.decl.Source.Local(argument.Name) != nil && !argument.Name.IsOperator() {
				parameters = append(parameters, names.fresh(argument.Name.Text))
				continue
			}
		}
		parameters = append(parameters, names.forType(t))
	}
	signature, stub := typing(unbound.Name, speller.Printer().Type(fact.Type)), stubClause(speller, unbound.Name, parameters)
	around := d.bindingAround(diagnostic.Span)
	added := d.layout().InsertItemsAfter(around, signature, stub)
	added.Text = syntax.LineEnding(d.Text()) + added.Text
	return d.fix(ctx, nil, diagnostic, "Define "+abridged(signature), append(speller.Imports(), added)...)
}

// bodyStubs starts the definition of a variable that has only a signature.
func (d *Document) bodyStubs(ctx context.Context, diagnostic Diagnostic) []Action {
	c, _ := d.cursorAt(diagnostic.Span)
	signature, ok := enclosing[*syntax.Signature](c)
	if !ok {
		return nil
	}
	name, speller := &syntax.Name{Text: d.textOf(diagnostic.Span)}, d.newSpeller()
	var parameters []*types.Type
	if scheme, _ := declare.Signature(d.module.Environment(), c.decl.Source, signature.Type); scheme != nil {
		parameters, _ = scheme.Body.Parameters()
	}
	added := d.layout().InsertItemsAfter(c.inText(signature), stubClause(speller, name, d.newNames().forTypes(parameters)))
	return d.fix(ctx, nil, diagnostic, "Define "+syntax.PrefixForm(name.String()), append(speller.Imports(), added)...)
}
