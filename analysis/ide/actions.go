package ide

import (
	"context"
	"slices"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// An Action is a change that a user may pick. It has been tried on a copy of the
// document: it removes the diagnostics that it fixes, and causes no fault. It may uncover one that they hid.
type Action struct {
	Title     string
	Kind      ActionKind
	Preferred bool // it is safe to apply without a look at the others
	Fixes     []Diagnostic
	Edits     []syntax.Edit
	Preview   string // the changed code, if that is short and says more than the title

	uncovered int // how many errors come to light with it
}

// ActionKind tells actions apart.
type ActionKind uint8

// The kinds of action.
const (
	QuickFix ActionKind = iota
	Rewrite
	FixAll // for the whole document, and safe to run on saving
)

// Actions returns the fixes for the diagnostics that touch a span, and then the other changes on offer there.
// It returns only those of the given kinds, if there are any.
func (d *Document) Actions(ctx context.Context, span syntax.Span, kinds ...ActionKind) (actions []Action) {
	if isLibrary(d.module.Path) {
		return nil
	}
	wanted := func(kind ActionKind) bool { return len(kinds) == 0 || slices.Contains(kinds, kind) }
	if wanted(QuickFix) {
		actions = slices.Concat(d.quickFixes(ctx, span), d.coercionActions(ctx, span))
	}
	actions = append(actions, d.writeAllActions(ctx, span, wanted)...)
	if wanted(QuickFix) {
		actions = append(actions, d.leafActions(ctx, span)...)
	}
	if wanted(Rewrite) {
		actions = slices.Concat(actions, d.implicitActions(ctx, span), d.splitActions(ctx, span), d.lawActions(ctx, span), d.signatureActions(ctx, span))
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

func (d *Document) quickFixes(ctx context.Context, span syntax.Span) (fixes []Action) {
	for _, diagnostic := range firstTouching(span, d.Diagnostics(), func(d Diagnostic) syntax.Span { return d.Span }) {
		fixes = slices.Concat(fixes, d.Fixes(ctx, diagnostic), flawless(d.stubs(ctx, diagnostic)))
	}
	return fixes
}

// Fixes returns the quick fixes for one of the document's diagnostics, the likeliest first.
func (d *Document) Fixes(ctx context.Context, diagnostic Diagnostic) (fixes []Action) {
	switch detail := diagnostic.problem.Detail.(type) {
	case report.NeedsCoercion:
		return d.coercionFixes(ctx, diagnostic)
	case report.Ambiguous:
		return d.annotationFixes(ctx, diagnostic, d.choicesFor(detail))
	case report.AmbiguousCoercion:
		return d.annotationFixes(ctx, diagnostic, closedChoices(detail.Choices))
	case report.UnknownExtension:
		return extensionFixes(diagnostic, detail)
	case report.Hole:
		return flawless(d.holeFixes(ctx, diagnostic, detail))
	case report.Unbound:
		fixes = d.nameFixes(ctx, diagnostic, detail)
	case report.Mismatch:
		fixes = d.phylumFixes(ctx, diagnostic, detail)
	case report.NoInstance:
		fixes = slices.Concat(d.constraintFixes(ctx, diagnostic, detail), d.derivingFixes(ctx, diagnostic, detail))
	case report.NameClash:
		fixes = d.clashFixes(ctx, diagnostic, detail)
	case report.Violation:
		fixes = slices.Concat(d.removalFixes(ctx, diagnostic, detail.Rule), d.moduleFixes(ctx, diagnostic, detail.Rule))
	}
	return bestFitting(append(fixes, d.repairs(ctx, diagnostic)...))
}

// bestFitting keeps those of some rival fixes that uncover the fewest errors. The others are likely the cause of theirs.
func bestFitting(fixes []Action) []Action {
	if len(fixes) == 0 {
		return nil
	}
	best := slices.MinFunc(fixes, func(a, b Action) int { return a.uncovered - b.uncovered })
	return slices.DeleteFunc(fixes, func(fix Action) bool { return fix.uncovered > best.uncovered })
}

// flawless keeps the fixes that uncover no error. Code that a fix makes up is to blame for any that follows.
func flawless(fixes []Action) []Action {
	return slices.DeleteFunc(fixes, func(fix Action) bool { return fix.uncovered > 0 })
}

// stubs returns the fixes that only begin some code, and leave the rest to the user.
func (d *Document) stubs(ctx context.Context, diagnostic Diagnostic) []Action {
	switch detail := diagnostic.problem.Detail.(type) {
	case report.Incomplete:
		return d.caseStubs(ctx, diagnostic, detail)
	case report.IncompleteRules:
		return d.ruleStubs(ctx, diagnostic, detail)
	case report.Unbound:
		return d.definitionStubs(ctx, diagnostic, detail)
	case report.Violation:
		switch detail.Rule {
		case report.MissingMethods:
			return d.methodStubs(ctx, diagnostic, detail.Subjects[1].(report.Names))
		case report.LoneSignature:
			return d.bodyStubs(ctx, diagnostic)
		}
	}
	return nil
}

// fix is offer for the quick fix of one diagnostic.
func (d *Document) fix(ctx context.Context, fixes []Action, diagnostic Diagnostic, title string, edits ...syntax.Edit) []Action {
	return d.offer(ctx, fixes, Action{Title: title, Kind: QuickFix, Fixes: []Diagnostic{diagnostic}, Edits: edits})
}

// offer appends an action, with its layout mended, if it does what it claims.
func (d *Document) offer(ctx context.Context, actions []Action, action Action) []Action {
	t, ok := d.try(ctx, action.Edits)
	if !ok {
		return actions
	}
	uncovered, ok := t.judge(action.Fixes)
	if !ok {
		return actions
	}
	action.Edits, action.uncovered = t.edits, errorCount(uncovered)
	return append(actions, action)
}

func errorCount(diagnostics []check.Diagnostic) (count int) {
	for _, diagnostic := range diagnostics {
		if !diagnostic.Warning {
			count++
		}
	}
	return count
}
