package blame

// This file tries an edit of the text.

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// try returns what a slip's edits do. It fails if they break the text, or change what is declared.
func (o *oracle) try(slip report.Slip) (outcome, bool) {
	old := o.Scope.SourceOf(slip.At.Piece)
	source := o.reread(old, slip.Edits)
	if source == nil {
		return outcome{}, false
	}
	c := change{revised: map[*scope.Decl]*scope.Decl{}, meanings: map[scope.OwnKey]*scope.Meaning{}}
	var groups []*Group
	if g := o.GroupAt(slip.At); g != nil {
		groups = append(groups, g)
	}
	for i, decl := range old.Decls {
		c.revised[decl] = source.Decls[i]
		meanings, problems := o.meaningsOf(source.Decls[i])
		if len(problems) > 0 {
			return outcome{}, false
		}
		for _, each := range meanings {
			c.meanings[each.OwnKey] = each.meaning
			groups = o.withDefinition(groups, each.OwnKey)
			groups = o.withUsers(groups, each.OwnKey, nil)
		}
	}
	// The causes that were found before are named by their places, which an edit of their piece would move.
	defer func(excused []syntax.Location) { o.excused = excused }(o.excused)
	for _, g := range groups {
		o.baseline(g)
	}
	o.excused = slices.Clone(o.excused)
	for i, at := range o.excused {
		if at.Piece == old.Piece {
			o.excused[i] = syntax.Location{Piece: source.Piece, Span: syntax.Span{Start: moved(at.Span.Start, slip.Edits), End: moved(at.Span.End, slip.Edits)}}
		}
	}
	return o.suppose(c, groups...), true
}

type declared struct {
	scope.OwnKey
	meaning *scope.Meaning
}

// meaningsOf returns those that a new signature, type or class gives to names, if they differ from the module's.
func (o *oracle) meaningsOf(decl *scope.Decl) (all []declared, problems []report.Problem) {
	add := func(key scope.OwnKey, meaning *scope.Meaning) {
		if entity := o.Scope.Own(key.Namespace, key.Text); entity != nil && meaning != nil && !meaning.Equal(entity.Meaning) {
			all = append(all, declared{key, meaning})
		}
	}
	if signature, ok := decl.Node.(*syntax.Signature); ok {
		scheme, problems := declare.Signature(o.Env, decl.Source, signature.Type)
		for _, name := range signature.Names {
			add(valueNamed(name.Text), &scope.Meaning{Scheme: scheme})
		}
		return all, problems
	}
	if decl.TypeName() == nil {
		return nil, nil
	}
	meanings, problems := declare.Group(o.Env, o.Scope.Name, []*scope.Decl{decl})
	for _, binder := range slices.SortedFunc(maps.Keys(meanings), func(a, b *syntax.Name) int { return a.Start - b.Start }) {
		if binder == decl.TypeName() {
			add(decl.TypeKey(), meanings[binder])
		} else {
			add(valueNamed(binder.Text), meanings[binder])
		}
	}
	return all, problems
}

// withDefinition adds the group that defines a variable, if that is what a name is.
func (o *oracle) withDefinition(groups []*Group, name scope.OwnKey) []*Group {
	entity := o.Scope.Own(name.Namespace, name.Text)
	if entity.Binding == nil {
		return groups
	}
	if g := o.GroupAt(entity.Location()); g != nil && !slices.Contains(groups, g) {
		return append(groups, g)
	}
	return groups
}

// moved returns where an offset is after some edits.
func moved(offset int, edits []syntax.Edit) int {
	shift := 0
	for _, edit := range edits {
		if edit.End <= offset {
			shift += len(edit.Text) - edit.Len()
		}
	}
	return offset + shift
}

// reread returns a piece after some edits, or nil unless it is as sound as before.
func (o *oracle) reread(old *scope.Source, edits []syntax.Edit) *scope.Source {
	o.steps -= stepsPerParse + len(old.Piece.Text)/2
	index, _ := o.Scope.PieceIndex(old.Piece)
	placed := make([]syntax.Edit, len(edits))
	for i, edit := range edits {
		placed[i] = syntax.Edit{Span: edit.Shift(o.File.Offset(index)), Text: edit.Text}
	}
	placed = o.File.KeepLayout(placed)
	lines := o.File.Lines()
	whole := placed[0].To(placed[len(placed)-1].Span)
	for i := range placed {
		placed[i].Span = placed[i].Shift(-whole.Start)
	}
	file := o.File.UpdateLines(lines.Edited(syntax.Edit{Span: whole, Text: syntax.Apply(lines.Slice(whole), placed)}))
	if file.PieceCount() != o.File.PieceCount() {
		return nil
	}
	piece := file.Piece(index)
	if len(piece.Errors) > 0 || len(piece.Decls) != len(old.Decls) || len(piece.Additions) > len(old.Piece.Additions) {
		return nil
	}
	source := o.Scope.Resolve(piece)
	if countErrors(source.Problems) > countErrors(old.Problems) {
		return nil
	}
	return source
}

func countErrors(problems []report.Problem) (count int) {
	for _, problem := range problems {
		if problem.IsError() {
			count++
		}
	}
	return count
}
