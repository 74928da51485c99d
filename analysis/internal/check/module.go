// Package check checks one version of one module, given the version before.
//
// The work on a module is divided into jobs, each of which records what it reads. An index leads from
// each fact to the jobs that have read it, so an edit visits only the readers of what it changed.
// All tables are persistent, and a first check is an edit of the empty module.
package check

import (
	"slices"
	"sync"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/iface"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Input is all that the outcome of a check depends on.
type Input struct {
	Path string
	File *syntax.File
	// Defaults are what the project file says of its language.
	Defaults lang.Defaults
	// Unreadable, if not nil, is why the file is taken to be empty.
	Unreadable *report.Violation
	// Imports has an entry for each of the names in the file's Head.
	Imports []Import
	// Base is the library's base module. It is nil when that is being checked.
	Base *iface.Interface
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
	Name      string
	Interface *iface.Interface // nil if it was not found, or is on a cycle
	Cycle     []string         // the modules from this one back to this one, if it is
}

// A Loader returns the present version of the module at a path, or nil. It is how to get from an interface to source code.
type Loader func(path string) *Module

// Equal reports whether checking the two inputs must give the same module.
func (in *Input) Equal(other *Input) bool {
	return in.File == other.File && in.Unreadable == other.Unreadable && in.hasSettingOf(other) && in.hasImportsOf(other)
}

func (in *Input) hasSettingOf(other *Input) bool {
	return in.Path == other.Path && in.Mode == other.Mode && in.Base == other.Base && in.Outer == other.Outer && in.Defaults.Equal(other.Defaults) &&
		slices.Equal(in.supplies(), other.supplies())
}

func (in *Input) hasImportsOf(other *Input) bool {
	return slices.EqualFunc(in.Imports, other.Imports, func(a, b Import) bool {
		return a.Name == b.Name && a.Interface == b.Interface && slices.Equal(a.Cycle, b.Cycle)
	})
}

// A Module is a checked file. It is immutable, and safe for concurrent use.
type Module struct {
	Input
	Language  lang.Language
	Scope     *scope.Module
	Instances *overload.Table
	Order     *coerce.Order
	// Interface is that of the version before, if no importer could tell the two apart.
	Interface *iface.Interface

	tables
	views
}

// tables are what the next version starts from.
type tables struct {
	jobs    jobTable
	readers func() readers // made when first needed, and then kept up
	// findings has, for each kind, the jobs that have some.
	findings [findingKinds]persist.Set[jobKey]
	sorts    persist.Map[string, sortUse] // by the key of their classes

	imported  importing
	instances overload.Registry
	coercions coercing
	shared    sharing
	defaults  []*types.Type
	// losesInstances is set when an error may hide an instance.
	losesInstances bool
	// latest is the interface with this version's own entities. The next one is compared with it.
	latest *iface.Interface
}

// views are worked out from the tables when they are first asked for.
type views struct {
	coercionList                func() []infer.Coercion
	defaultList                 func() []infer.Default
	lawList                     func() []infer.Law
	diagnostics, allDiagnostics func() []Diagnostic
}

func (m *Module) openViews() {
	m.views = views{
		coercionList: sync.OnceValue(func() []infer.Coercion {
			return gather(m, withCoercions, func(r *infer.Result) []infer.Coercion { return r.Coercions })
		}),
		defaultList: sync.OnceValue(func() []infer.Default {
			return gather(m, withDefaults, func(r *infer.Result) []infer.Default { return r.Defaults })
		}),
		lawList:        sync.OnceValue(m.closeLaws),
		allDiagnostics: sync.OnceValue(m.word),
		diagnostics: sync.OnceValue(func() []Diagnostic {
			return m.withRepeatsFolded(m.withCauses(m.withoutConsequences(m.withoutMisreadings(m.blamingDeclarations(m.allDiagnostics())))))
		}),
	}
}

// Coercions returns those that the module's expressions need. The list must not be changed.
func (m *Module) Coercions() []infer.Coercion { return m.coercionList() }

// Defaulted returns the expressions whose types defaulting chose.
func (m *Module) Defaulted() []infer.Default { return m.defaultList() }

// Laws returns those of the module's classes, and then those at its top level.
func (m *Module) Laws() []infer.Law { return m.lawList() }

// Source returns that of the piece with an index.
func (m *Module) Source(piece int) *scope.Source { return m.Scope.Source(piece) }

// Sources returns that of each piece.
func (m *Module) Sources() []*scope.Source { return m.Scope.Sources() }

// PieceIndex returns the position of a piece in the file, if it is there.
func (m *Module) PieceIndex(piece *syntax.Piece) (int, bool) { return m.Scope.PieceIndex(piece) }

// Span returns where a location of this module lies in the file.
func (m *Module) Span(at syntax.Location) syntax.Span {
	if i, ok := m.PieceIndex(at.Piece); ok {
		return at.Span.Shift(m.File.Offset(i))
	}
	return at.Span
}

// DeclAt returns the top-level declaration that holds a place, or nil.
func (m *Module) DeclAt(at syntax.Location) *scope.Decl {
	if source := m.Scope.SourceOf(at.Piece); source != nil {
		for _, decl := range source.Decls {
			if decl.Node.Range().Covers(at.Span) {
				return decl
			}
		}
	}
	return nil
}

// outsidePieces returns the location of a span of the file that lies in no piece.
func (m *Module) outsidePieces(span syntax.Span) syntax.Location {
	return syntax.Location{Piece: &syntax.Piece{Text: m.File.Lines().Slice(syntax.Span{End: span.End})}, Span: span}
}

// Explain infers the group that holds a top-level declaration again, for the
// types of its parts. It returns nil if the declaration has no expressions.
func (m *Module) Explain(decl *scope.Decl) *infer.Facts {
	if j := m.inferenceOf(decl); j != nil {
		return infer.Explain(m.task(j, m.Environment()))
	}
	return nil
}

// Group returns the bindings that are inferred together with one.
func (m *Module) Group(binding *scope.Binding) []*scope.Binding {
	return m.inferenceOf(binding.Decls[0]).bindings
}

// inferenceOf returns the job that infers a declaration, or for a signature the first binding that it is about. It may return nil.
func (m *Module) inferenceOf(decl *scope.Decl) *job {
	for _, name := range decl.Signs() {
		if entity := m.Scope.Own(scope.Values, name.Text); entity != nil && entity.Signature == decl && entity.Binding != nil {
			return m.jobs.having(inferring, entity.Binding.Decls[0])
		}
	}
	return m.jobs.having(inferring, decl)
}

// Decisions returns the graph that knows what became of the module's shared variables.
func (m *Module) Decisions() *types.Graph { return m.shared.Decisions }

// Environment returns the module's names and instances, as its own declarations see them.
func (m *Module) Environment() infer.Environment { return environment{m: m} }
