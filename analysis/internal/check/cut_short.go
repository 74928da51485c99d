package check

// A declaration that is still being typed lacks whatever its rest will say. This file
// finds the declarations that look cut short, and withholds the errors that their rest
// might mend. Only an error makes one look so, and that error is never withheld,
// so a module with an error always shows one.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A supply is a set of things that the rest of a declaration might provide.
type supply uint8

const (
	variables supply = 1 << iota
	constructors
	typeNames
	qualifiedNames
	instances
	moduleRoot // the folder in which imports are looked for
	// newTypes is other types for what it declares already.
	newTypes

	allNames = variables | constructors | typeNames | qualifiedNames
)

// supplyOfKeyword is for a declaration of which no more than the keyword is known.
var supplyOfKeyword = map[string]supply{
	"module":   moduleRoot,
	"import":   allNames | instances,
	"data":     variables | constructors | typeNames,
	"newtype":  variables | constructors | typeNames,
	"type":     typeNames,
	"class":    variables | typeNames,
	"instance": instances,
	"syntax":   constructors | typeNames,
}

// A shortfall is what the declarations of a module that are cut short might still provide.
type shortfall struct {
	m          *Module
	supply     supply
	stems      []string               // each may be the start of a variable's name
	broken     []int                  // the offsets of the pieces with a syntax error, in order
	unsure     map[*syntax.Piece]bool // those with newTypes
	guessed    map[*syntax.Piece]bool // those with newTypes for the other pieces only
	unfinished map[*syntax.Piece]bool // those with a line that may yet bind variables
	evidence   map[syntax.Location]bool
	affected   map[*syntax.Piece]bool // remembers dependsOnUnsure
}

// withoutConsequences takes diagnostics in source order, and leaves them as they are.
func (m *Module) withoutConsequences(diagnostics []Diagnostic) []Diagnostic {
	s := shortfall{
		m: m, unfinished: map[*syntax.Piece]bool{}, evidence: map[syntax.Location]bool{},
		unsure: map[*syntax.Piece]bool{}, guessed: map[*syntax.Piece]bool{}, affected: map[*syntax.Piece]bool{},
	}
	for _, d := range diagnostics {
		if !d.Warning {
			s.consider(d)
		}
	}
	return slices.DeleteFunc(slices.Clone(diagnostics), s.explains)
}

// consider notes what is missing, if an error shows that a declaration is cut short.
func (s *shortfall) consider(d Diagnostic) {
	index, inPiece := s.m.PieceIndex(d.At.Piece)
	failure, isSyntax := d.Detail.(report.SyntaxError)
	switch {
	case isSyntax && failure.Kind == syntax.UnterminatedComment:
		s.supply |= allNames | instances
	case !inPiece:
	case isSyntax:
		s.broken = append(s.broken, s.m.File.Offset(index))
		s.unfinished[d.At.Piece] = true
		s.considerBroken(d.At.Piece)
		if failure.Found == "in" && isLastWord(d.At) {
			s.supply |= instances // on the way to `instance`, it joins the declaration before it
		}
	case len(d.At.Piece.Decls) == 1 && !s.evidence[d.At]:
		s.considerWellFormed(d, s.m.Source(index).Decls[0])
	}
}

func (s *shortfall) considerBroken(piece *syntax.Piece) {
	words := wordsFrom(syntax.Location{Piece: piece})
	if len(words) == 1 {
		s.stems = append(s.stems, words[0])
		for keyword, supply := range supplyOfKeyword {
			if strings.HasPrefix(keyword, words[0]) {
				s.supply |= supply
			}
		}
		return
	}
	if len(words) == 0 || len(piece.Decls) == 0 {
		return
	}
	bad, isBad := piece.Decls[len(piece.Decls)-1].(*syntax.BadDecl)
	switch {
	case words[0] == "class" && !isBad:
		s.supply |= variables
	case isBad && bad.Form == syntax.BadImport:
		s.supply |= supplyOfKeyword[words[0]]
	case isBad && bad.Form == syntax.BadType:
		supply := supplyOfKeyword[words[0]]
		if len(bad.Types) > 0 && slices.ContainsFunc(words, endsHead) {
			supply &^= typeNames // its name is complete
		}
		if words[0] != "class" && len(bad.Values) > 1 && !strings.Contains(piece.Text, "{") {
			supply &^= variables // it is no record
		}
		if words[0] == "type" && strings.Contains(piece.Text, "|") { // it is meant as a data type
			supply |= constructors
		}
		s.supply |= supply
	}
}

func endsHead(word string) bool { return word == "=" || word == "::=" || word == "where" }

// considerWellFormed handles an error in a declaration that parses.
func (s *shortfall) considerWellFormed(d Diagnostic, decl *scope.Decl) {
	var supply supply
	violation, _ := d.Detail.(report.Violation)
	nameIsCut := violation.Rule == report.NameCutShort
	switch node := decl.Node.(type) {
	case *syntax.Import:
		if d.Code == report.CodeUnknownModule && node.Qualified && node.Alias == nil && node.Items == nil {
			supply = qualifiedNames
		}
	case *syntax.Data:
		switch {
		case nameIsCut && len(node.Constructors) <= 1: // it may become a record
			supply = variables | constructors | instances | newTypes
		case nameIsCut || s.endsMidWord(d, "deriving"):
			supply = constructors | instances | newTypes
		}
	case *syntax.Class:
		if nameIsCut || s.endsMidWord(d, "where") {
			supply = variables | newTypes
		}
	case *syntax.Instance:
		_, isApplied := node.Head.Type.(*syntax.AppliedType)
		if d.At.Span.Start < node.Head.End && (!isApplied || s.endsMidWord(d, "where")) {
			supply = instances
		}
	case *syntax.Signature, *syntax.Synonym:
		if d.Code == report.CodeKind || d.Code == report.CodeAmbiguous || s.endsMidWord(d, "") {
			supply = newTypes
		}
	case *syntax.Clause:
		s.considerClause(d, node)
	}
	if s.isBeingTyped(d, decl.Source) {
		s.unfinished[d.At.Piece], s.evidence[d.At] = true, true
	}
	if supply&newTypes != 0 {
		s.unsure[d.At.Piece] = true
	}
	if supply != 0 {
		s.supply, s.evidence[d.At] = s.supply|supply, true
	}
}

// considerClause takes a signature to be cut short if it leaves a first clause with too many parameters.
// Without a signature, it doubts the type of a clause in which a line ends with an unbound name.
func (s *shortfall) considerClause(d Diagnostic, clause *syntax.Clause) {
	entity := s.m.Scope.Own(scope.Values, clause.Name.Text)
	if entity == nil || entity.Binder != clause.Name || entity.Meaning == nil {
		return
	}
	if entity.Signature == nil {
		if d.Code == report.CodeUnbound && isLastWord(d.At) {
			s.guessed[d.At.Piece] = true
		}
		return
	}
	signature := entity.Signature.Source.Piece
	parameters, _ := entity.Meaning.Scheme.Body.Parameters()
	if !s.unsure[signature] && d.Code == report.CodeMismatch && len(parameters) < len(clause.Parameters) {
		s.unsure[signature], s.evidence[d.At] = true, true
	}
}

// endsMidWord reports whether the line of an error ends with only the start
// of a keyword, or the error is that it ends with only the start of a type in scope.
func (s *shortfall) endsMidWord(d Diagnostic, keyword string) bool {
	words := wordsFrom(d.At)
	if len(words) == 0 {
		return false
	}
	word := words[len(words)-1]
	if strings.HasPrefix(keyword, word) {
		return word != keyword
	}
	unbound, ok := d.Detail.(report.Unbound)
	return ok && len(words) == 1 && s.m.Scope.Completes(scope.Types, unbound.Name)
}

// wordsFrom splits the text from the start of a place to the end of that line at white space, without a comment.
func wordsFrom(at syntax.Location) []string {
	const longest = 400 // so that many errors in one long line take linear time
	line := at.Piece.Text[at.Span.Start:]
	line, _, _ = strings.Cut(line[:min(len(line), longest)], "\n")
	line, _, _ = strings.Cut(line, " --")
	return strings.Fields(line)
}

func isLastWord(at syntax.Location) bool { return slices.Equal(wordsFrom(at), []string{at.Text()}) }

// isBeingTyped reports whether an error is an unbound name, below the first line of its
// declaration, that is alone on its line, or that ends the declaration with the start of a name.
func (s *shortfall) isBeingTyped(d Diagnostic, source *scope.Source) bool {
	unbound, ok := d.Detail.(report.Unbound)
	before := strings.TrimRight(d.At.Piece.Text[:d.At.Span.Start], " \t")
	switch {
	case !ok || !isLastWord(d.At) || !strings.Contains(before, "\n"):
		return false
	case strings.HasSuffix(before, "\n"):
		return true
	case d.At.Span.End < len(d.At.Piece.Text):
		return false
	}
	continues := func(local *scope.Local) bool { return strings.HasPrefix(local.Binder.Text, unbound.Name.Text) }
	return slices.ContainsFunc(source.Locals, continues) || s.m.Scope.Completes(scope.Values, unbound.Name)
}

// explains reports whether the rest of a declaration might mend a diagnostic.
func (s *shortfall) explains(d Diagnostic) bool {
	if d.Warning || s.evidence[d.At] {
		return false
	}
	switch d.Code {
	case report.CodeUnbound, report.CodeMissingBinding:
		return s.mayDeclare(d)
	case report.CodeUnknownModule:
		return s.supply&moduleRoot != 0
	case report.CodeDuplicate:
		return s.separatesClauses(d)
	case report.CodeAmbiguousName: // an import may yet hide the name, and a stem only seems to declare it
		return s.supply&qualifiedNames != 0 || slices.Contains(s.stems, d.At.Text())
	case report.CodeNoInstance:
		return s.supply&instances != 0 || s.dependsOnUnsure(d.At.Piece)
	case report.CodeMismatch, report.CodeKind, report.CodeArity, report.CodeInfiniteType, report.CodeAmbiguous, report.CodeNeedsCoercion:
		return s.dependsOnUnsure(d.At.Piece)
	}
	return false
}

func (s *shortfall) mayDeclare(d Diagnostic) bool {
	unbound, isUse := d.Detail.(report.Unbound)
	name := unbound.Name
	if !isUse {
		name = &syntax.Name{Text: d.At.Text()}
	}
	if violation, _ := d.Detail.(report.Violation); violation.Rule == report.MainUndefined {
		name.Text = "main"
	}
	switch {
	case name.Qualifier != "":
		return s.supply&qualifiedNames != 0
	case unbound.IsType:
		return s.supply&typeNames != 0
	case name.IsConstructor():
		return s.supply&constructors != 0
	}
	// Any part of a declaration may bind a variable for the others, as a `where` does.
	return s.supply&variables != 0 || s.unfinished[d.At.Piece] ||
		slices.ContainsFunc(s.stems, func(stem string) bool { return strings.HasPrefix(name.Text, stem) })
}

// separatesClauses reports whether two clauses of a function are apart, with a broken piece between them.
func (s *shortfall) separatesClauses(d Diagnostic) bool {
	violation, _ := d.Detail.(report.Violation)
	if violation.Rule != report.ClausesApart {
		return false
	}
	next, _ := slices.BinarySearch(s.broken, s.m.Span(violation.Other).Start)
	return next < len(s.broken) && s.broken[next] < d.Span.Start
}

// dependsOnUnsure reports whether a piece uses or defines something whose type may not be the final one.
func (s *shortfall) dependsOnUnsure(piece *syntax.Piece) bool {
	index, inPiece := s.m.PieceIndex(piece)
	if affected, known := s.affected[piece]; known || !inPiece || len(s.unsure)+len(s.guessed) == 0 {
		return affected
	}
	isUnsure := func(decl *scope.Decl) bool {
		return decl != nil && (s.unsure[decl.Source.Piece] || s.guessed[decl.Source.Piece] && decl.Source.Piece != piece)
	}
	hasUnsureType := func(entity *scope.Entity) bool {
		return entity != nil && (isUnsure(entity.Decl) || isUnsure(entity.Signature))
	}
	s.affected[piece] = slices.ContainsFunc(s.m.Source(index).Decls, func(decl *scope.Decl) bool {
		if clause, ok := decl.Node.(*syntax.Clause); ok && hasUnsureType(s.m.Scope.Own(scope.Values, clause.Name.Text)) {
			return true
		}
		return slices.ContainsFunc(decl.Mentions, func(mention scope.Mention) bool {
			return hasUnsureType(s.m.Scope.Lookup(mention.Namespace, mention.Name))
		})
	})
	return s.affected[piece]
}
