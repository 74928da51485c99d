package assist

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// Actions implements ide.Document.Actions.
func Actions(ctx context.Context, d *document.Document, span syntax.Span, kinds ...answer.ActionKind) (actions []answer.Action) {
	if document.IsLibrary(d.Module.Path) || ctx.Err() != nil {
		return nil
	}
	wanted := func(kind answer.ActionKind) bool {
		return ctx.Err() == nil && (len(kinds) == 0 || slices.Contains(kinds, kind))
	}
	if wanted(answer.QuickFix) {
		actions = slices.Concat(quickFixes(ctx, d, span), coercionActions(ctx, d, span))
	}
	actions = append(actions, writeAllActions(ctx, d, span, wanted)...)
	if wanted(answer.QuickFix) {
		actions = append(actions, leafActions(ctx, d, span)...)
	}
	if wanted(answer.Rewrite) {
		actions = slices.Concat(actions, implicitActions(ctx, d, span), splitActions(ctx, d, span), lawActions(ctx, d, span), signatureActions(ctx, d, span))
	}
	return actions
}

const (
	// mostSubjects keeps a request for a long span from trying the actions of every diagnostic, coercion or binding in it.
	mostSubjects = 10
	// mostActions bounds the choices that are tried for one of those.
	mostActions = 50
)

// firstTouching returns the first few of some things that touch a span.
func firstTouching[T any](span syntax.Span, all []T, place func(T) syntax.Span) (first []T) {
	for _, each := range all {
		if len(first) < mostSubjects && place(each).Touches(span) {
			first = append(first, each)
		}
	}
	return first
}

func quickFixes(ctx context.Context, d *document.Document, span syntax.Span) (fixes []answer.Action) {
	for _, diagnostic := range firstTouching(span, d.Diagnostics(), func(d answer.Diagnostic) syntax.Span { return d.Span }) {
		if ctx.Err() != nil {
			break
		}
		fixes = slices.Concat(fixes, Fixes(ctx, d, diagnostic), flawless(stubFixes(ctx, d, diagnostic)))
	}
	return fixes
}

// Fixes implements ide.Document.Fixes.
func Fixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) (fixes []answer.Action) {
	switch detail := answer.ProblemOf(diagnostic).Detail.(type) {
	case report.NeedsCoercion:
		return coercionFixes(ctx, d, diagnostic)
	case report.Ambiguous:
		return annotationFixes(ctx, d, diagnostic, choicesFor(d, detail))
	case report.AmbiguousCoercion:
		return annotationFixes(ctx, d, diagnostic, closedChoices(detail.Choices))
	case report.UnknownExtension:
		return extensionFixes(diagnostic, detail)
	case report.Hole:
		return flawless(holeFixes(ctx, d, diagnostic, detail))
	case report.Unbound:
		fixes = nameFixes(ctx, d, diagnostic, detail)
	case report.Mismatch:
		fixes = phylumFixes(ctx, d, diagnostic, detail)
	case report.NoInstance:
		fixes = slices.Concat(constraintFixes(ctx, d, diagnostic, detail), derivingFixes(ctx, d, diagnostic, detail))
	case report.NameClash:
		fixes = slices.Concat(memberFixes(ctx, d, diagnostic), clashFixes(ctx, d, diagnostic, detail))
	case report.Violation:
		if detail.Rule == report.NeedsExtension {
			return pragmaFixes(ctx, d, diagnostic, detail.Subjects[1].(string))
		}
		if detail.Rule.NeedsUndecidableInstances() {
			return pragmaFixes(ctx, d, diagnostic, "UndecidableInstances")
		}
		switch detail.Rule {
		case report.MissingMethods:
			fixes = memberFixes(ctx, d, diagnostic)
		case report.ClassAsType:
			fixes = classFixes(ctx, d, diagnostic)
		case report.LoneSignature:
			fixes = namesakeFixes(ctx, d, diagnostic)
		default:
			fixes = slices.Concat(removalFixes(ctx, d, diagnostic, detail.Rule), moduleFixes(ctx, d, diagnostic, detail.Rule))
		}
	}
	if len(fixes) == 0 {
		fixes = textFixes(ctx, d, diagnostic)
	}
	return bestFitting(append(fixes, repairFixes(ctx, d, diagnostic)...))
}

// bestFitting keeps those of some rival fixes that uncover the fewest errors. The others are likely the cause of theirs.
func bestFitting(fixes []answer.Action) []answer.Action {
	if len(fixes) == 0 {
		return nil
	}
	best := slices.MinFunc(fixes, func(a, b answer.Action) int { return answer.Uncovered(a) - answer.Uncovered(b) })
	return slices.DeleteFunc(fixes, func(fix answer.Action) bool { return answer.Uncovered(fix) > answer.Uncovered(best) })
}

// flawless keeps the fixes that uncover no error. Code that a fix makes up is to blame for any that follows.
func flawless(fixes []answer.Action) []answer.Action {
	return slices.DeleteFunc(fixes, func(fix answer.Action) bool { return answer.Uncovered(fix) > 0 })
}

// stubFixes returns the fixes that only begin some code, and leave the rest to the user.
func stubFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	switch detail := answer.ProblemOf(diagnostic).Detail.(type) {
	case report.Incomplete:
		return caseStubs(ctx, d, diagnostic, detail)
	case report.IncompleteRules:
		return ruleStubs(ctx, d, diagnostic, detail)
	case report.Unbound:
		return definitionStubs(ctx, d, diagnostic, detail)
	case report.Violation:
		switch detail.Rule {
		case report.MissingMethods:
			return methodStubs(ctx, d, diagnostic, detail.Subjects[1].(report.Names))
		case report.LoneSignature:
			return bodyStubs(ctx, d, diagnostic)
		}
	}
	return nil
}

// offerFix is offerAction for the quick fix of one diagnostic.
func offerFix(ctx context.Context, d *document.Document, fixes []answer.Action, diagnostic answer.Diagnostic, title string, edits ...syntax.Edit) []answer.Action {
	return offerAction(ctx, d, fixes, answer.Action{Title: title, Kind: answer.QuickFix, Fixes: []answer.Diagnostic{diagnostic}, Edits: edits})
}

// offerAction appends an action, with its layout mended, if it does what it claims.
func offerAction(ctx context.Context, d *document.Document, actions []answer.Action, action answer.Action) []answer.Action {
	t, ok := trial.Try(ctx, d, action.Edits)
	if !ok {
		return actions
	}
	uncovered, ok := t.Judge(action.Fixes)
	if !ok {
		return actions
	}
	action.Edits = t.Edits
	return append(actions, answer.WithUncovered(action, errorCount(uncovered)))
}

func errorCount(diagnostics []check.Diagnostic) (count int) {
	for _, diagnostic := range diagnostics {
		if !diagnostic.Warning {
			count++
		}
	}
	return count
}
