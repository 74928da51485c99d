package analysis

import (
	"context"
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/elaborate"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Program is a file with all that it imports, as core. Ask for core only if none of its Paths has an
// error, or a warning that something is unsupported, which may hide one. It is not safe for concurrent
// use, nor are the programs Within it.
type Program struct {
	snapshot   *Snapshot // the same files, and the texts Within it
	module     *check.Module
	root       *check.Module // the file that all the texts Within it lie in
	elaborated *elaborate.Program
}

// PromptModule is the private module of the library that a text Within a program may import, as it may the module Property under it.
const PromptModule = "Sorrel.Prompt"

// Program checks a file. It fails only if the file cannot be read or ctx is done.
func (s *Snapshot) Program(ctx context.Context, path string) (*Program, error) {
	var module *check.Module
	var err error
	if _, isLibrary := LibraryModule(path); isLibrary {
		module = s.Imported(path)
	} else if module, err = s.Module(ctx, path); err != nil {
		return nil, err
	}
	p := &Program{snapshot: s.successor(), module: module, root: module}
	p.snapshot.trial = true
	p.elaborated = elaborate.NewProgram(p.snapshot.Imported, func(name string) *check.Module { return librarySource(name, check.LibraryInterface) })
	if !isSourceFile(module) {
		p.enter(module)
	}
	return p, nil
}

// enter gives the program's snapshot a module that has no file.
func (p *Program) enter(module *check.Module) {
	p.snapshot.learn(func(l *ledger) { l.record(&entry{module: module}) })
}

// Snapshot returns the one that has the program's files checked.
func (p *Program) Snapshot() *Snapshot { return p.snapshot }

// Within checks a module that sees, and may shadow, every top-level name of p. Its
// Snapshot then has it under path. Its path and its module name must both be new.
func (p *Program) Within(ctx context.Context, path, text string) (*Program, error) {
	input := check.Input{Path: path, File: syntax.Parse(text, syntax.Sorrel), Base: baseInterface(), Outer: p.module}
	reach := p.snapshot.reachOf(p.root.Path, p.root.Scope.Name)
	for _, name := range (check.Head{}).Update(input.File).Imports {
		imported := check.Import{Name: name}
		if file, _ := p.snapshot.find(reach, name); name == PromptModule || name == PromptModule+".Property" {
			imported.Interface = libraryInterfaces.Load(name)
		} else if file == "" {
			imported.Interface = p.snapshot.Provided(p.root.Path, name)
		} else if p.snapshot.checkFiles(ctx, file) == nil { // ctx is asked below
			imported.Interface = p.snapshot.checked(file).Interface
		}
		input.Imports = append(input.Imports, imported)
	}
	module := check.Check(ctx, input, check.Cache{}).Module
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	p.enter(module)
	return &Program{p.snapshot, module, p.root, p.elaborated}, nil
}

// Paths returns the files that the program imports, directly or not, and last its own. It leaves out the library.
func (p *Program) Paths() (paths []string) {
	seen := map[string]bool{}
	var visit func(*check.Module)
	visit = func(m *check.Module) {
		if isSourceFile(m) && !seen[m.Path] {
			seen[m.Path] = true
			for _, path := range m.ImportedFiles() {
				visit(p.snapshot.Imported(path))
			}
			paths = append(paths, m.Path)
		}
	}
	visit(p.module)
	return paths
}

// Core returns all that the file itself declares.
func (p *Program) Core() *core.Module {
	p.elaborated.Add(p.module)
	return p.elaborated.Module(p.module)
}

// Laws returns the file's laws at each instance, and those of imported classes at the file's own instances.
func (p *Program) Laws() []core.Law {
	p.elaborated.Add(p.module)
	return p.elaborated.Laws(p.module)
}

// Variable returns a top-level variable that the file itself declares, or nil.
func (p *Program) Variable(name string) *core.Global {
	entity := p.module.Scope.Own(scope.Values, name)
	if entity == nil || entity.Kind != scope.Variable {
		return nil
	}
	p.elaborated.Add(p.module)
	return p.elaborated.Global(entity)
}

// Names returns the top-level names that are in scope with a qualifier, which may be empty.
func (p *Program) Names(qualifier string) (names []string) {
	for _, entity := range p.module.Scope.Visible(qualifier) {
		names = append(names, entity.Name.Text)
	}
	slices.Sort(names)
	return slices.Compact(names)
}
