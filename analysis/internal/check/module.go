// Package check checks one version of one module, and reuses from the version
// before all the work whose inputs did not change.
package check

import (
	"slices"
	"sync"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Input is all that the outcome of a check depends on.
type Input struct {
	Path string
	File *syntax.File
	// Unreadable, if not nil, is why the file is taken to be empty.
	Unreadable *report.Violation
	// Imports has an entry for each name in ImportedNames(File).
	Imports []Import
	// Base is the library's base module. It is nil when that is being checked.
	Base *Module
	// Outer, if not nil, is the module within which this text was typed at a prompt. Its names,
	// instances, coercions and defaults come along, and there is no implicit import.
	Outer *Module
	Mode  Mode
}

// Mode says how much of a module to check.
type Mode uint8

// The modes. In the library, a signature with no binding declares a primitive.
const (
	Program          Mode = iota
	Library               // in full
	LibraryInterface      // without its expressions, since all its bindings have signatures
)

// An Import is the module that a name in an import declaration leads to.
type Import struct {
	Name   string
	Module *Module  // nil if it was not found, or is on a cycle
	Cycle  []string // the modules from this one back to this one, if it is
}

// Equal reports whether checking the two inputs must give the same module.
func (in *Input) Equal(other *Input) bool {
	return in.File == other.File && in.Unreadable == other.Unreadable && in.Mode == other.Mode && in.Base == other.Base && in.Outer == other.Outer &&
		slices.EqualFunc(in.Imports, other.Imports, func(a, b Import) bool {
			return a.Name == b.Name && a.Module == b.Module && slices.Equal(a.Cycle, b.Cycle)
		})
}

// A Module is a checked file. It is immutable, and safe for concurrent use.
type Module struct {
	Input
	Scope     *scope.Module
	Instances *overload.Table
	Order     *coerce.Order
	Coercions []infer.Coercion
	Defaulted []infer.Default
	Laws      []infer.Law // those of classes, and then those at the top level

	defaults []*types.Type
	options  infer.Options
	lossy    bool                // an error may hide an instance
	sources  list[*scope.Source] // one for each piece of the file
	jobs     list[*job]
	// unsettled has the meanings that the module's own groups see for variables whose schemes are open.
	unsettled map[types.Name]*scope.Meaning
	decisions *types.Graph
	contested bool // it took more than one round, or a shared variable has a problem

	troubled []int // the pieces that have something to report by themselves
	problems []report.Problem
	findings []report.Problem // those of the jobs

	importIndexes  map[string]int
	pieceIndexes   index[*syntax.Piece]
	jobIndexes     index[*scope.Decl]
	libraryJobs    func() []*job
	unusedImports  func() []report.Problem
	diagnostics    func() []Diagnostic
	allDiagnostics func() []Diagnostic
}

func newModule(input Input, sources []*scope.Source) *Module {
	m := &Module{Input: input, sources: list[*scope.Source]{shared: sources}}
	for i, source := range sources {
		if isTroubled(source) {
			m.troubled = append(m.troubled, i)
		}
	}
	m.importIndexes = make(map[string]int, len(input.Imports))
	for i, imported := range input.Imports {
		m.importIndexes[imported.Name] = i
	}
	m.pieceIndexes.shared, m.jobIndexes.shared = sync.OnceValue(m.indexPieces), sync.OnceValue(m.indexJobs)
	m.libraryJobs = sync.OnceValue(func() []*job { return m.plan(nil) })
	m.unusedImports = m.findUnusedImports()
	m.wordLazily()
	return m
}

// successor returns a copy of m for a text with the same pieces.
func (m *Module) successor(input Input) *Module {
	next := *m
	next.Input = input
	next.wordLazily()
	return &next
}

// Source returns that of the piece with an index.
func (m *Module) Source(piece int) *scope.Source { return m.sources.at(piece) }

// Sources returns that of each piece. After a revision, that takes a copy of their list.
func (m *Module) Sources() []*scope.Source { return m.sources.all() }

// outsidePieces returns the location of a span of the file that lies in no piece.
func (m *Module) outsidePieces(span syntax.Span) syntax.Location {
	return syntax.Location{Piece: &syntax.Piece{Text: m.File.Lines().Slice(syntax.Span{End: span.End})}, Span: span}
}

func (m *Module) indexPieces() map[*syntax.Piece]int {
	indexes := make(map[*syntax.Piece]int, m.File.PieceCount())
	for i, piece := range m.File.Pieces() {
		indexes[piece] = i
	}
	return indexes
}

// PieceIndex returns the position of a piece in the file, if it is there.
func (m *Module) PieceIndex(piece *syntax.Piece) (int, bool) { return m.pieceIndexes.get(piece) }

// Span returns where a location of this module lies in the file.
func (m *Module) Span(at syntax.Location) syntax.Span {
	if i, ok := m.PieceIndex(at.Piece); ok {
		return at.Span.Shift(m.File.Offset(i))
	}
	return at.Span
}

// Home returns the module that holds a piece: this one, one that it imports directly or not, or nil.
func (m *Module) Home(piece *syntax.Piece) *Module {
	seen := map[*Module]bool{nil: true}
	for pending := []*Module{m.Base, m}; len(pending) > 0; {
		next := pending[len(pending)-1]
		if pending = pending[:len(pending)-1]; seen[next] {
			continue
		}
		seen[next] = true
		if _, ok := next.PieceIndex(piece); ok {
			return next
		}
		pending = append(pending, next.Outer)
		for _, imported := range next.Imports {
			pending = append(pending, imported.Module)
		}
	}
	return nil
}

// Explain infers the group that holds a top-level declaration again, for the
// types of its parts. It returns nil if the declaration has no expressions.
func (m *Module) Explain(decl *scope.Decl) *infer.Facts {
	if i, ok := m.jobIndexes.get(decl); ok {
		return infer.Explain(m.plannedJobs().at(i).task(m.Environment(), m.options))
	}
	return nil
}

// plannedJobs makes the plan of a LibraryInterface only when it is asked for.
func (m *Module) plannedJobs() list[*job] {
	if m.Mode == LibraryInterface {
		return list[*job]{shared: m.libraryJobs()}
	}
	return m.jobs
}

func (m *Module) indexJobs() map[*scope.Decl]int {
	indexes := make(map[*scope.Decl]int, m.File.PieceCount())
	for i, job := range slices.Backward(m.plannedJobs().all()) {
		for _, decl := range job.decls {
			indexes[decl] = i
		}
	}
	return indexes
}

// Decisions returns the graph that knows what became of the module's shared variables.
func (m *Module) Decisions() *types.Graph { return m.decisions }

// Environment returns the module's names and instances, as its own declarations see them.
func (m *Module) Environment() infer.Environment { return environment{m: m} }
