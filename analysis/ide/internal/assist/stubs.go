package assist

// This file begins what a diagnostic says is missing: cases, rules, methods and definitions.
// What it cannot know is `undefined`, since a hole would be a new error.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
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

func caseStubs(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, incomplete report.Incomplete) []answer.Action {
	c, ok := d.CursorAt(diagnostic.Span)
	if !ok {
		return nil
	}
	var last syntax.Span
	if document.Is[*syntax.MultiIf](c.Innermost()) {
		return nil
	}
	name, arrow := "", " -> "
	if match, ok := document.Enclosing[*syntax.Case](c); ok && incomplete.IsCase {
		if len(match.Alternatives) == 0 {
			return nil
		}
		last = c.InText(match.Alternatives[len(match.Alternatives)-1])
	} else if clause, ok := document.Enclosing[*syntax.Clause](c); ok {
		last, name, arrow = lastClause(d, c, clause), syntax.PrefixForm(clause.Name.String())+" ", " = "
	} else {
		return nil
	}
	speller := d.NewSpeller()
	var cases []string
	for _, patterns := range incomplete.Missing {
		cases = append(cases, strings.TrimSpace(name+patterns)+arrow+undefined(speller, last.Start))
	}
	return offerFix(ctx, d, nil, diagnostic, "Add the missing "+plural("case", cases), append(speller.Imports(), d.Layout().InsertItemsAfter(last, cases...))...)
}

func plural(noun string, things []string) string {
	if len(things) == 1 {
		return noun
	}
	return noun + "s"
}

// lastClause returns the span in the text of the last clause of a function.
func lastClause(d *document.Document, c document.Cursor, first *syntax.Clause) syntax.Span {
	var binding *scope.Binding
	if node, ok := document.Enclosing[*syntax.Block](c); ok && first != c.Decl.Node {
		binding = c.Decl.Source.Blocks[node].Find(first.Name.Text)
	} else if entity := d.Module.Scope.Own(scope.Values, first.Name.Text); entity != nil {
		binding = entity.Binding
	}
	if binding != nil {
		return d.Module.Span(binding.Decls[len(binding.Decls)-1].At())
	}
	return c.InText(first)
}

func ruleStubs(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, incomplete report.IncompleteRules) []answer.Action {
	c, _ := d.CursorAt(diagnostic.Span)
	set, ok := document.Enclosing[*syntax.RuleSet](c)
	if !ok || len(set.Rules) == 0 {
		return nil
	}
	return offerFix(ctx, d, nil, diagnostic, "Add the missing "+plural("rule", incomplete.Outlines),
		d.Layout().InsertItemsAfter(c.InText(set.Rules[len(set.Rules)-1]), incomplete.Outlines...))
}

func methodStubs(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, missing []string) []answer.Action {
	c, _ := d.CursorAt(diagnostic.Span)
	instance, ok := document.Enclosing[*syntax.Instance](c)
	if !ok {
		return nil
	}
	class := document.RealEntity(d.Module.Scope.Lookup(scope.Types, scope.InstanceClass(instance)))
	speller := d.NewSpeller()
	var clauses []string
	for _, text := range missing {
		name := &syntax.Name{Text: text}
		if method := document.MemberOf(class, name); method != nil {
			parameters, _ := document.SchemeOf(method).Body.Parameters()
			clauses = append(clauses, stubClause(speller, name, newNames(d).forTypes(parameters)))
		}
	}
	return offerFix(ctx, d, nil, diagnostic, "Add the missing "+plural("method", missing), append(speller.Imports(), addMembers(d, c, instance, clauses)...)...)
}

// addMembers returns the edits that add clauses to an instance, which may lack its `where`, or have empty braces.
func addMembers(d *document.Document, c document.Cursor, instance *syntax.Instance, clauses []string) (edits []syntax.Edit) {
	if members := instance.Members; members != nil && len(members.Decls) > 0 {
		return []syntax.Edit{d.Layout().InsertItemsAfter(c.InText(members.Decls[len(members.Decls)-1]), clauses...)}
	}
	whole, inline, hasWhere := c.InText(instance), strings.Join(clauses, "; "), false
	for token := range d.Module.File.Tokens(syntax.Span{Start: c.InText(instance.Head).End + 1, End: whole.End - 1}) {
		switch d.TextOf(token.Span) {
		case "where":
			hasWhere = true
		case "{":
			if inside := (syntax.Span{Start: token.End, End: whole.End - len("}")}); strings.Trim(d.TextOf(inside), " ;") == "" {
				return []syntax.Edit{{Span: inside, Text: " " + inline + " "}}
			}
			return []syntax.Edit{edit.Insertion(token.End, " "+inline+";")}
		}
	}
	if !hasWhere {
		edits = append(edits, edit.Insertion(whole.End, " where"))
	}
	end := d.Layout().PastComment(whole.End)
	if d.Layout().FollowsSeparator(whole.Start) || end != d.Layout().LineAround(end).End {
		return append(edits, edit.Insertion(whole.End, " { "+inline+" }"))
	}
	indent := d.Layout().NewItemAt(whole.Start) + "  "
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
func definitionStubs(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, unbound report.Unbound) []answer.Action {
	c, ok := d.CursorAt(spanOf(d, diagnostic, unbound.Name))
	if !ok || unbound.Maybe || unbound.Name.Qualifier != "" || unbound.Name.IsConstructor() || !document.Is[*syntax.Reference](c.Outward(1)) {
		return nil
	}
	fact, ok := document.FactAt(d.Facts(c.Decl), c)
	if !ok {
		return nil
	}
	speller, names := d.NewSpeller(), newNames(d)
	needed, _ := fact.Type.Parameters()
	call, _ := c.Outward(2).(*syntax.Application)
	var parameters []string
	for i, t := range needed {
		if call != nil && call.Function == c.Outward(1) && i < len(call.Arguments) {
			if argument, ok := call.Arguments[i].(*syntax.Reference); ok && c.Decl.Source.Local(argument.Name) != nil && !argument.Name.IsOperator() {
				parameters = append(parameters, names.fresh(argument.Name.Text))
				continue
			}
		}
		parameters = append(parameters, names.forType(t))
	}
	signature, stub := document.Typing(unbound.Name, speller.Printer().Type(fact.Type)), stubClause(speller, unbound.Name, parameters)
	around := d.BindingAround(diagnostic.Span)
	added := d.Layout().InsertItemsAfter(around, signature, stub)
	added.Text = syntax.LineEnding(d.Text()) + added.Text
	return offerFix(ctx, d, nil, diagnostic, "Define "+document.Abridged(signature), append(speller.Imports(), added)...)
}

// bodyStubs starts the definition of a variable that has only a signature.
func bodyStubs(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	c, _ := d.CursorAt(diagnostic.Span)
	signature, ok := document.Enclosing[*syntax.Signature](c)
	if !ok {
		return nil
	}
	name, speller := &syntax.Name{Text: d.TextOf(diagnostic.Span)}, d.NewSpeller()
	var parameters []*types.Type
	if scheme, _ := declare.Signature(d.Module.Environment(), c.Decl.Source, signature.Type); scheme != nil {
		parameters, _ = scheme.Body.Parameters()
	}
	added := d.Layout().InsertItemsAfter(c.InText(signature), stubClause(speller, name, newNames(d).forTypes(parameters)))
	return offerFix(ctx, d, nil, diagnostic, "Define "+syntax.PrefixForm(name.String()), append(speller.Imports(), added)...)
}
