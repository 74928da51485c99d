package check

import (
	"context"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An Outcome is what Check leaves behind.
type Outcome struct {
	Module *Module // nil if the check was cancelled
	Cache  Cache   // for the next version, even then
	// Inferred counts the groups that had to be inferred.
	Inferred int
	// InferredLocally counts the groups of long blocks that had to be inferred by themselves.
	InferredLocally int
}

// A checker builds one Module.
type checker struct {
	m                         *Module
	env                       environment
	recorder                  *recorder
	previous, next            Cache
	inferred, inferredLocally int
}

// Check checks a module.
func Check(ctx context.Context, input Input, cache Cache) Outcome {
	c := &checker{previous: cache}
	m := c.revise(input)
	if m != nil {
		c.next = c.previous
		c.next.file = input.File
	} else if err := c.checkInFull(ctx, input); err != nil {
		c.salvage()
	} else {
		m = c.m
	}
	c.next.module = m
	return Outcome{m, c.next, c.inferred, c.inferredLocally}
}

// checkInFull goes through stages that each need only the ones before.
func (c *checker) checkInFull(ctx context.Context, input Input) error {
	m := newModule(input, c.previous.resolve(input.File))
	c.m, c.env = m, environment{m: m}
	c.recorder = newRecorder(c.env)
	setting := scope.Setting{Name: ModuleName(input.File), Imports: c.imports(), Primitives: input.Mode != Program, Lenient: m.isLenient()}
	if input.Outer != nil {
		setting.Outer = input.Outer.Scope
	}
	m.Scope = scope.NewModule(setting, m.Sources())
	m.options = infer.Options{
		NoMonomorphismRestriction: hasExtension(input.File, "NoMonomorphismRestriction"),
		LosesInstances:            m.losesInstances(),
		Interactive:               input.Outer != nil,
	}
	c.adopt(conditions{m.Scope.Name, m.options})

	c.declareTypes()
	c.declareInstances()
	c.declareSignatures()
	c.declareDefaults()
	return c.inferAll(ctx)
}

// Prelude is imported by every module that does not say otherwise.
const Prelude = "Prelude"

// ImportedNames returns the distinct modules that a file imports, the implicit one included.
func ImportedNames(file *syntax.File) []string {
	var names []string
	if !hasExtension(file, "NoImplicitPrelude") {
		names = append(names, Prelude)
	}
	for _, piece := range file.Pieces() {
		for _, decl := range piece.Decls {
			if node, ok := decl.(*syntax.Import); ok && !slices.Contains(names, node.Module.Text) {
				names = append(names, node.Module.Text)
			}
		}
	}
	return names
}

// ModuleName returns the name in a file's header, which is "Main" if it has none.
func ModuleName(file *syntax.File) string {
	if file.PieceCount() > 0 && len(file.Piece(0).Decls) > 0 {
		if header, ok := file.Piece(0).Decls[0].(*syntax.Header); ok {
			return header.Name.Text
		}
	}
	return "Main"
}

// imports resolves the import declarations, and gathers the instances that come with them.
func (c *checker) imports() []*scope.Import {
	var imports []*scope.Import
	for _, source := range c.m.Sources() {
		for _, decl := range source.Decls {
			if node, ok := decl.Node.(*syntax.Import); ok {
				imports = append(imports, scope.NewImport(decl, c.exportsOf(node.Module.Text, source.At(node.Module))))
			}
		}
	}
	explicit := slices.ContainsFunc(imports, func(i *scope.Import) bool { return i.Module == Prelude })
	if !explicit && c.m.Outer == nil && !hasExtension(c.m.File, "NoImplicitPrelude") {
		imports = append(imports, scope.ImplicitImport(Prelude, c.exportsOf(Prelude, c.m.outsidePieces(syntax.Span{}))))
	}

	var tables []*overload.Table
	if c.m.Base != nil {
		tables = append(tables, c.m.Base.Instances)
	}
	for _, provider := range c.m.providers() {
		tables = append(tables, provider.Module.Instances)
	}
	c.m.Instances = overload.NewTable(tables)
	return imports
}

// providers returns the modules whose instances and coercions this one sees.
func (m *Module) providers() []Import {
	providers := slices.DeleteFunc(slices.Clone(m.Imports), func(i Import) bool { return i.Module == nil })
	if m.Outer != nil {
		providers = slices.Insert(providers, 0, Import{Module: m.Outer})
	}
	return providers
}

func (c *checker) exportsOf(name string, at syntax.Location) *scope.Exports {
	imported := c.m.imported(name)
	switch {
	case imported.Cycle != nil:
		c.report(report.ImportCycle.At(at, report.Chain(imported.Cycle)))
	case imported.Module == nil:
		c.report(report.UnknownModule.At(at, name))
	case imported.Module.hidesName():
	case imported.Module.Scope.Name != name:
		c.report(report.MisnamedModule.At(at, name, imported.Module.Scope.Name))
	default:
		return imported.Module.Scope.Exports
	}
	return scope.UnknownExports
}

func (m *Module) imported(name string) Import {
	return m.Imports[slices.IndexFunc(m.Imports, func(i Import) bool { return i.Name == name })]
}

// hidesName reports whether an error, which is the module's own to report, keeps its header from being read.
func (m *Module) hidesName() bool {
	return m.Unreadable != nil || m.Scope.Header == nil && m.File.PieceCount() > 0 && len(m.File.Piece(0).Errors) > 0
}

func (m *Module) losesInstances() bool {
	return m.Scope.LosesInstances || m.isLenient() ||
		slices.ContainsFunc(m.Scope.Instances, hasOverlapPragma) ||
		slices.ContainsFunc(m.providers(), func(i Import) bool { return i.Module.options.LosesInstances })
}

func (c *checker) report(problems ...report.Problem) {
	c.m.problems = append(c.m.problems, problems...)
}
