package trial

// This file tries edits on a copy of a document, and compares the two.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Trial is a document before and after some edits.
type Trial struct {
	Before, After *document.Document
	Edits         []syntax.Edit // with those that keep the layout valid
}

// Try fails only if ctx is done.
func Try(ctx context.Context, d *document.Document, edits []syntax.Edit) (Trial, bool) {
	if ctx.Err() != nil {
		return Trial{}, false
	}
	edits = d.Module.File.KeepLayout(edits)
	after, err := d.Project.With(d.Module.Path, syntax.Apply(d.Text(), edits)).Open(ctx, d.Module.Path)
	return Trial{d, after, edits}, err == nil
}

// Fixes reports whether the edits remove some diagnostics, and cause no fault.
func (t Trial) Fixes(diagnostics ...answer.Diagnostic) bool {
	_, ok := t.Judge(diagnostics)
	return ok
}

// A fault identifies a diagnostic across the edits, which may change its wording.
type fault struct {
	code  report.Code
	start int // in the text before them
}

// Judge is Fixes, and also returns the diagnostics that the edits uncover. Each one that is left must be
//
//   - an old one that was not to be fixed, in its place or blamed on another;
//   - a copy of an old one, in code that the edits copy; or
//   - one that a fixed mistake hid.
func (t Trial) Judge(fixed []answer.Diagnostic) (uncovered []check.Diagnostic, ok bool) {
	inPlace, unclaimed, mended := map[fault]int{}, map[report.Code]int{}, map[fault]bool{}
	for _, d := range t.Before.Module.AllDiagnostics() {
		inPlace[fault{d.Code, d.Span.Start}]++
		unclaimed[d.Code]++
	}
	for _, f := range t.faultsOf(fixed) {
		inPlace[f]--
		unclaimed[f.code]--
		mended[f] = true
	}
	var others []check.Diagnostic
	for _, d := range t.After.Module.AllDiagnostics() {
		switch f := (fault{d.Code, t.origin(d.Span).Start}); {
		case inPlace[f] > 0:
			inPlace[f]--
			unclaimed[d.Code]--
		case mended[f]:
			return nil, false
		default:
			others = append(others, d)
		}
	}
	for _, d := range others {
		switch {
		case t.isCopy(d):
		case unclaimed[d.Code] > 0:
			unclaimed[d.Code]--
		case t.wasHidden(d, fixed):
			uncovered = append(uncovered, d)
		default:
			return nil, false
		}
	}
	return uncovered, true
}

// Uncovers is Judge for edits that make the text read otherwise, so that any error may have been hidden. It counts those that come to light.
func (t Trial) Uncovers(fixed answer.Diagnostic) (count int, ok bool) {
	old := map[fault]int{}
	for _, d := range t.Before.Module.AllDiagnostics() {
		old[fault{d.Code, d.Span.Start}]++
	}
	mended := fault{report.Code(fixed.Code), fixed.Span.Start}
	for _, d := range t.After.Module.AllDiagnostics() {
		switch f := (fault{d.Code, t.origin(d.Span).Start}); {
		case f == mended:
			return 0, false
		case old[f] > 0:
			old[f]--
		case !d.Warning || d.Code == report.CodeUnsupported || d.Code == report.CodeNeedsExtension:
			count++
		}
	}
	return count, true
}

// faultsOf returns those that some diagnostics stand for. An error at its cause stands for the ones that inference found.
func (t Trial) faultsOf(diagnostics []answer.Diagnostic) (faults []fault) {
	for _, d := range diagnostics {
		problem := answer.ProblemOf(d)
		if problem.Cause == nil {
			faults = append(faults, fault{report.Code(d.Code), d.Span.Start})
			continue
		}
		for _, found := range t.Before.Module.AllDiagnostics() {
			isEffect := slices.ContainsFunc(problem.Cause.Effects, func(effect report.Problem) bool { return effect.At == found.At })
			if report.ConcernsTypes(found.Problem) && (isEffect || found.At == problem.At) {
				faults = append(faults, fault{found.Code, found.Span.Start})
			}
		}
	}
	return faults
}

// source returns the offset that a byte of the new text had, or else the edit that wrote it.
func (t Trial) source(offset int) (int, *syntax.Edit) {
	for i, edit := range t.Edits {
		switch {
		case offset < edit.Start:
			return offset, nil
		case offset < edit.Start+len(edit.Text):
			return 0, &t.Edits[i]
		}
		offset -= len(edit.Text) - edit.Len()
	}
	return offset, nil
}

// origin takes a span of the new text to the old one. What an edit wrote stands for all that it replaced.
func (t Trial) origin(span syntax.Span) syntax.Span {
	start, edit := t.source(span.Start)
	if edit != nil {
		start = edit.Start
	}
	last, edit := t.source(max(span.End-1, span.Start))
	if edit != nil {
		return syntax.Span{Start: start, End: edit.End}
	}
	return syntax.Span{Start: start, End: min(last+1, len(t.Before.Text()))}
}

// isCopy reports whether the edit that wrote the code of a diagnostic replaced the same code, with the same diagnostic.
func (t Trial) isCopy(d check.Diagnostic) bool {
	_, edit := t.source(d.Span.Start)
	return edit != nil && slices.ContainsFunc(t.Before.Module.AllDiagnostics(), func(old check.Diagnostic) bool {
		return old.Code == d.Code && edit.Covers(old.Span) &&
			slices.Equal(strings.Fields(t.Before.TextOf(old.Span)), strings.Fields(t.After.TextOf(d.Span)))
	})
}

// wasHidden reports whether a new diagnostic could not be found while some mistakes were there.
func (t Trial) wasHidden(d check.Diagnostic, mistakes []answer.Diagnostic) bool {
	at := t.origin(d.Span)
	if _, edit := t.source(d.Span.Start); d.Code == report.CodeUnused {
		return edit == nil // an import that has lost its last use does no harm
	}
	return slices.ContainsFunc(mistakes, func(mistake answer.Diagnostic) bool {
		switch {
		case document.RuleOf(mistake) == report.UnknownModule:
			return t.providesNames(mistake.Span)
		case lacksContext(answer.ProblemOf(mistake)) && lacksContext(d.Problem):
			return !t.Before.BindingAround(mistake.Span).Touches(at) // a caller has to pass the constraint on
		case d.Warning:
			return mistake.Severity == answer.Error && t.Before.BindingAround(mistake.Span).Touches(at) || t.settlesNameIn(at, mistake)
		case !slices.Contains(typeErrors, d.Code) || !t.settlesNameIn(at, mistake):
			return false
		}
		// A name that does not fit its place is the wrong name, unless a second known mistake explains that.
		explained := d.Code == report.CodeNeedsCoercion || t.hasSlip(d)
		return explained || !at.Touches(callAround(t.Before, mistake.Span))
	})
}

// hasSlip reports whether a likely edit mends one of the errors after the edits.
func (t Trial) hasSlip(d check.Diagnostic) bool {
	return slices.ContainsFunc(t.After.Module.Diagnostics(), func(shown check.Diagnostic) bool {
		if shown.At != d.At || shown.Slip == nil {
			return false
		}
		isAnotherName := shown.Slip.Kind == report.ConfusedName && !t.After.Module.Span(shown.Slip.At).Touches(d.Span)
		return shown.Slip.Kind.IsHabit() || isAnotherName
	})
}

// providesNames reports whether the import at a span of the old text is now sound and of use. If not, it names the wrong module.
func (t Trial) providesNames(at syntax.Span) bool {
	c, ok := t.Before.CursorAt(at)
	return ok && !slices.ContainsFunc(t.After.Diagnostics(), func(d answer.Diagnostic) bool {
		return (d.Severity == answer.Error || document.RuleOf(d) == report.UnusedImport) && c.InText(c.Decl.Node).Touches(t.origin(d.Span))
	})
}

func lacksContext(problem report.Problem) bool {
	missing, ok := problem.Detail.(report.NoInstance)
	return ok && missing.Signature.Piece != nil
}

// typeErrors are those that an unknown type silences.
var typeErrors = []report.Code{
	report.CodeAmbiguous, report.CodeBadDeriving, report.CodeDuplicateField, report.CodeInfiniteType, report.CodeKind, report.CodeMismatch,
	report.CodeMissingField, report.CodeNeedsCoercion, report.CodeNoInstance, report.CodeNoRelation,
}

// settlesNameIn reports whether the declaration at a span of the old text relies on a name whose type the edits make known.
func (t Trial) settlesNameIn(at syntax.Span, mistake answer.Diagnostic) bool {
	c, ok := t.Before.CursorAt(document.Point(at.Start))
	if !ok {
		return false
	}
	isAboutName := document.Is[report.Unbound](answer.ProblemOf(mistake).Detail) || document.Is[report.NameClash](answer.ProblemOf(mistake).Detail)
	if isAboutName && t.Before.BindingAround(mistake.Span).Touches(at) {
		return true
	}
	own := document.Binders(c.Decl.Node)
	return slices.ContainsFunc(c.Decl.Mentions, func(mention scope.Mention) bool {
		isRecursive := slices.ContainsFunc(own, func(name *syntax.Name) bool { return name.Text == mention.Name.Text })
		return !isRecursive && doubts(t.Before, mention) && !doubts(t.After, mention)
	})
}

// doubts reports whether a mistake has left the meaning of a name, or its type, unknown or guessed.
func doubts(d *document.Document, mention scope.Mention) bool {
	entity := document.RealEntity(d.Module.Scope.Lookup(mention.Namespace, mention.Name))
	return entity == nil || document.IsValue(entity) && (document.SchemeOf(entity).Doubtful() || document.SchemeOf(entity).Guessed)
}

// callAround widens the span of a function or an operator to take in its arguments.
func callAround(d *document.Document, span syntax.Span) syntax.Span {
	c, _ := d.CursorAt(span)
	for _, node := range slices.Backward(c.Path) {
		switch node := node.(type) {
		case *syntax.Name, *syntax.Reference:
			continue
		case *syntax.Application:
			if node.Function.Range().Covers(c.Span) {
				return c.InText(node)
			}
		case *syntax.Infix, *syntax.Section, *syntax.ConstructorPattern, *syntax.InfixPattern:
			return c.InText(node)
		}
		break
	}
	return span
}

// KeepsTypes reports whether each top-level variable has its old type or a more general one.
func (t Trial) KeepsTypes() bool {
	for _, old := range t.Before.Module.Scope.OwnIn(scope.Values) {
		if old.Kind != scope.Variable {
			continue
		}
		now := t.After.Module.Scope.Own(scope.Values, old.Name.Text)
		if now == nil || !t.generalizes(document.SchemeOf(now), document.SchemeOf(old)) {
			return false
		}
	}
	return true
}

// Loosens reports whether a variable that a piece defines has become more general.
func (t Trial) Loosens(piece *syntax.Piece) bool {
	for _, decl := range piece.Decls {
		for _, name := range document.Binders(decl) {
			old, now := t.Before.Module.Scope.Own(scope.Values, name.Text), t.After.Module.Scope.Own(scope.Values, name.Text)
			if old != nil && now != nil && !t.generalizes(document.SchemeOf(old), document.SchemeOf(now)) {
				return true
			}
		}
	}
	return false
}

func (t Trial) generalizes(general, special *types.Scheme) bool {
	if general.Equal(special) || special.Doubtful() || special.Guessed {
		return true
	}
	solver := overload.Solver{Env: t.After.Module.Instances, Graph: types.NewGraph()}
	givens, body := solver.Graph.Skolemize(special)
	solver.Givens = givens
	context, instance := solver.Graph.Instantiate(general)
	if !solver.Graph.Unifies(instance, body) {
		return false
	}
	return len(solver.Solve(context)) == 0
}

// DefaultsOnlyTo reports whether each type that defaulting now chooses more often is made of the given types.
func (t Trial) DefaultsOnlyTo(allowed []*types.Type) bool {
	counts := map[types.Name]int{}
	count := func(d *document.Document, step int) {
		for _, defaulted := range d.Module.Defaulted() {
			counts[defaulted.Chosen.Con().Name] += step
		}
	}
	count(t.Before, -1)
	count(t.After, +1)
	for _, leaf := range types.Leaves(allowed...) {
		if con := leaf.Con(); con != nil {
			delete(counts, con.Name)
		}
	}
	for _, more := range counts {
		if more > 0 {
			return false
		}
	}
	return true
}
