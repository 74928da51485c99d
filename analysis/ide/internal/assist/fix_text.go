package assist

// This file tries the edits that package mend proposes, for an error of syntax, layout, kinds or arity.

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/mend"
	"sorrel/analysis/ide/internal/trial"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// These bound the search: the proposals that are parsed, those that are then checked, and those that are offered.
const (
	mostParsed  = 300
	mostChecked = 40
	mostMends   = 3
	// mendMargin is how much dearer than the first a further one may be.
	mendMargin = 5
	// largestMended, in bytes, is the declaration up to which mostParsed holds. A larger one gets fewer tries.
	largestMended = 1 << 10
)

// textCodes are those of the errors that often come from text that parses, but not as it was meant.
var textCodes = []report.Code{report.CodeKind, report.CodeArity, report.CodeFixity, report.CodeBadDeclaration, report.CodeUnbound, report.CodeMissingBinding}

func textFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) (fixes []answer.Action) {
	code := report.Code(diagnostic.Code)
	if diagnostic.Severity != answer.Error || code != report.CodeSyntax && !slices.Contains(textCodes, code) {
		return nil
	}
	proposals := mend.Around(d.Module.File, diagnostic.Span)
	size := max(len(answer.ProblemOf(diagnostic).At.Piece.Text), largestMended)
	checked, limit := 0, 100
	if code == report.CodeUnbound { // most are only misspelt
		limit = mend.Likely + 2
	}
	var doubtful []answer.Action
	seen := map[string]bool{}
	for _, proposal := range proposals[:min(len(proposals), mostParsed*largestMended/size)] {
		if proposal.Cost > limit || checked == mostChecked || len(fixes) == mostMends || ctx.Err() != nil {
			break
		}
		if !parsesBetter(d, proposal, code == report.CodeSyntax, seen) {
			continue
		}
		checked++
		switch action, ok := tryMend(ctx, d, diagnostic, proposal); {
		case !ok:
		case answer.Uncovered(action) == 0:
			fixes, limit = append(fixes, action), min(limit, proposal.Cost+mendMargin)
		case proposal.Cost <= mend.Likely && code == report.CodeSyntax:
			doubtful = append(doubtful, action)
		}
	}
	if fixes == nil {
		doubtful = bestFitting(doubtful)
		return doubtful[:min(len(doubtful), 1)]
	}
	return fixes
}

// parsesBetter reports whether a proposal makes a new text with fewer syntax errors, or no more if that is enough.
func parsesBetter(d *document.Document, proposal mend.Proposal, needsFewer bool, seen map[string]bool) bool {
	before := d.Module.File
	edits := before.KeepLayout(proposal.Edits)
	whole := edits[0].To(edits[len(edits)-1].Span)
	lines := before.Lines()
	around := lines.Span(lines.Line(whole.Start)).To(lines.Span(lines.Line(whole.End)))
	around.End = max(around.End, whole.End)
	text := editedText(lines, around, edits)
	key := strconv.Itoa(around.Start) + " " + text
	if seen[key] {
		return false
	}
	seen[key] = true
	after := before.UpdateLines(lines.Edited(syntax.Edit{Span: around, Text: text}))
	was, is := syntaxErrorsNear(before, around), syntaxErrorsNear(after, syntax.Span{Start: around.Start, End: around.Start + len(text)})
	return is < was || is == was && !needsFewer
}

func editedText(lines *syntax.Lines, span syntax.Span, edits []syntax.Edit) string {
	shifted := make([]syntax.Edit, len(edits))
	for i, edit := range edits {
		shifted[i] = syntax.Edit{Span: edit.Shift(-span.Start), Text: edit.Text}
	}
	return syntax.Apply(lines.Slice(span), shifted)
}

// syntaxErrorsNear counts those of the pieces that have a part of a span, and of their neighbours.
func syntaxErrorsNear(file *syntax.File, span syntax.Span) int {
	count := len(file.Errors)
	for i := max(file.PieceAt(span.Start)-1, 0); i <= min(file.PieceAt(span.End)+1, file.PieceCount()-1); i++ {
		count += len(file.Piece(i).Errors)
	}
	return count
}

// tryMend returns the action of a proposal, if the error goes with it. Any that comes is taken to have been hidden by that.
func tryMend(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic, proposal mend.Proposal) (answer.Action, bool) {
	t, ok := trial.Try(ctx, d, proposal.Edits)
	if !ok {
		return answer.Action{}, false
	}
	uncovered, ok := t.Uncovers(diagnostic)
	action := answer.Action{Title: proposal.Title, Kind: answer.QuickFix, Fixes: []answer.Diagnostic{diagnostic}, Edits: t.Edits}
	lines := d.Module.File.Lines()
	if line := lines.Span(lines.Line(t.Edits[0].Start)); line.Covers(t.Edits[len(t.Edits)-1].Span) {
		mended := strings.TrimSpace(editedText(lines, line, t.Edits))
		if mended != strings.TrimSpace(lines.Slice(line)) && len(mended) <= longestPreview {
			action.Preview = mended
		}
	}
	return answer.WithUncovered(action, uncovered), ok
}

// longestPreview is the length of line past which a fix is shown by its title.
const longestPreview = 80

// memberFixes indents the definitions that follow an instance with an empty body, if a diagnostic is about one of them or about that.
func memberFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	file := d.Module.File
	head := file.PieceAt(diagnostic.Span.Start)
	if clash, ok := answer.ProblemOf(diagnostic).Detail.(report.NameClash); ok {
		own := d.Module.Scope.Own(scope.Values, clash.Name.Text)
		if own == nil || own.Decl == nil {
			return nil
		}
		head, _ = d.Module.PieceIndex(own.Decl.Source.Piece)
	}
	for head >= 0 && len(file.Piece(head).Decls) == 1 && document.Is[*syntax.Clause](file.Piece(head).Decls[0]) {
		head--
	}
	if head < 0 || len(file.Piece(head).Decls) != 1 {
		return nil
	}
	instance, ok := file.Piece(head).Decls[0].(*syntax.Instance)
	if !ok || instance.Members == nil || len(instance.Members.Decls) > 0 || scope.InstanceClass(instance) == nil {
		return nil
	}
	class, count := d.Module.Scope.Lookup(scope.Types, scope.InstanceClass(instance)), 0
	for next := head + 1; next < file.PieceCount() && len(file.Piece(next).Decls) == 1; next++ {
		names := document.Binders(file.Piece(next).Decls[0])
		if len(names) != 1 || document.MemberOf(class, names[0]) == nil {
			break
		}
		count++
	}
	if count == 0 {
		return nil
	}
	if action, ok := tryMend(ctx, d, diagnostic, mend.Members(file, head+1, count)); ok {
		return []answer.Action{action}
	}
	return nil
}
