// Package foreign makes interfaces from the digests of installed modules.
//
// A module such as Control.Lens leads to thousands of declarations, of which a file uses a few. So an entity gets its
// meaning when it is first looked up, and an instance is made when it is first asked for. The ordinary checker does
// that, on a small module of just that text. What it cannot read is unknown, as after any error.
package foreign

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/iface"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/internal/digest"
	"sorrel/syntax"
)

// A Registry gives each name one entity, whichever modules export it. It is safe for concurrent use.
type Registry struct {
	library func(module string) *iface.Interface

	mu         sync.Mutex // guards the fields below, and those of the sources
	sources    []*source
	interfaces map[export]*iface.Interface
	entities   map[digest.Key]*scope.Entity
	heads      map[digest.Origin]*scope.Entity
	instances  map[digest.Instance]*overload.Instance // nil for one that is lost
	views      map[string]*check.Module               // by path
}

type export struct {
	module string
	table  digest.Table
}

// A source is one digest.
type source struct {
	digest.Digest
	*Registry
	number  int
	answers map[overload.Key][]*overload.Instance
}

// NewRegistry takes the interfaces of the library's public and private modules.
func NewRegistry(library func(module string) *iface.Interface) *Registry {
	return &Registry{
		library: library, interfaces: map[export]*iface.Interface{}, entities: map[digest.Key]*scope.Entity{},
		heads: map[digest.Origin]*scope.Entity{}, instances: map[digest.Instance]*overload.Instance{}, views: map[string]*check.Module{},
	}
}

// Interface returns that of a module, which is the same for the same digest.
func (r *Registry) Interface(module string, table digest.Table) *iface.Interface {
	r.mu.Lock()
	defer r.mu.Unlock()
	if known := r.interfaces[export{module, table}]; known != nil {
		return known
	}
	s := &source{Digest: digest.Digest{Table: table}, Registry: r, number: len(r.sources), answers: map[overload.Key][]*overload.Instance{}}
	r.sources = append(r.sources, s)
	made := Plain(module, scope.NewExports(s.exports()))
	made.Path, made.Instances = s.pathOf(module), overload.NewSuppliedTable(s)
	r.interfaces[export{module, table}] = made
	return made
}

// Plain returns the interface of a module that has some names, and nothing else.
func Plain(module string, exports *scope.Exports) *iface.Interface {
	return &iface.Interface{Traits: iface.Traits{Name: module, IsLibrary: true}, Exports: exports, Instances: noInstances, Order: &coerce.Order{}}
}

var noInstances = overload.NewTable(nil)

// exports copies a parent that has more members here than where it is declared, such as a pattern synonym.
func (s *source) exports() []*scope.Entity {
	var entities []*scope.Entity
	adopted := map[digest.Origin][]*scope.Entity{}
	for e := range s.Exports() {
		entity := s.entity(e.Key)
		if e.Parent != "" && !slices.ContainsFunc(s.entity(digest.TypeKey(e.Parent)).Members, entity.Is) {
			adopted[e.Parent] = append(adopted[e.Parent], entity)
		}
		entities = append(entities, entity)
	}
	for origin, members := range adopted {
		original := s.entity(digest.TypeKey(origin))
		if i := slices.Index(entities, original); i >= 0 {
			entities[i] = s.adopt(original, members)
		}
	}
	return entities
}

func (s *source) adopt(original *scope.Entity, members []*scope.Entity) *scope.Entity {
	parent := &scope.Entity{
		Name: original.Name, Home: original.Home, Kind: original.Kind, Fixity: original.Fixity,
		Members: slices.Concat(original.Members, members),
	}
	parent.Defer(func() { parent.Meaning = original.Settled().Meaning })
	return parent
}

var kinds = map[digest.Kind]scope.Kind{
	digest.Variable: scope.Variable, digest.Constructor: scope.Constructor, digest.Pattern: scope.PatternSynonym, digest.Field: scope.Field,
	digest.Method: scope.Method, digest.Data: scope.DataType, digest.Synonym: scope.Synonym, digest.Family: scope.DataType, digest.Class: scope.Class,
}

// entity returns the library's, or one that has yet to get its meaning.
func (s *source) entity(key digest.Key) *scope.Entity {
	if known := s.entities[key]; known != nil {
		return known
	}
	if bundled := s.bundled(key); bundled != nil {
		return bundled
	}
	d, isDeclared := s.Declaration(key)
	if d.Parent != "" {
		s.entity(digest.TypeKey(d.Parent)) // which makes its members
		if known := s.entities[key]; known != nil {
			return known
		}
	}
	entity := s.newEntity(d)
	if !isDeclared || d.Parent != "" { // or it is a member that the library's version of its parent lacks
		entity.Defer(func() {})
		return entity
	}
	for _, key := range d.Members {
		declared, _ := s.Declaration(key)
		member := s.newEntity(declared)
		member.Parent, entity.Members = entity, append(entity.Members, member)
	}
	settle := sync.OnceFunc(func() { s.settle(entity, d) })
	for _, each := range append([]*scope.Entity{entity}, entity.Members...) {
		each.Defer(settle)
	}
	return entity
}

func (s *source) newEntity(d digest.Declaration) *scope.Entity {
	module, text := d.Origin.Split()
	entity := &scope.Entity{Name: types.Name{Module: module, Text: text}, Home: s.pathOf(module), Kind: kinds[d.Kind], Fixity: fixityOf(d.Fixity)}
	switch {
	case d.Kind == digest.Pattern:
		entity.Shape = &scope.Shape{Name: text, Labels: make([]string, d.Arity), Builds: true}
	case d.Kind != "":
	case d.IsType:
		entity.Kind, entity.IsGuessed = scope.DataType, true
	case (&syntax.Name{Text: text}).IsConstructor():
		entity.Kind, entity.IsGuessed = scope.Constructor, true
	}
	s.entities[d.Key] = entity
	return entity
}

func fixityOf(declared string) scope.Fixity {
	keyword, digits, ok := strings.Cut(declared, " ")
	if !ok {
		keyword, digits = "infixl", "9"
	}
	precedence, _ := strconv.ParseInt(digits, 10, 8)
	associativity := map[string]syntax.Associativity{"infixl": syntax.LeftAssociative, "infixr": syntax.RightAssociative, "infix": syntax.NonAssociative}
	return scope.Fixity{Associativity: associativity[keyword], Precedence: int8(precedence)}
}

// bundled returns the library's entity for a name, or nil.
func (s *source) bundled(key digest.Key) *scope.Entity {
	module := s.Bundled(key)
	if module == "" {
		return nil
	}
	return s.library(module).Exports.Lookup(namespaceOf(key), key.Origin.Text())
}

func namespaceOf(key digest.Key) scope.Namespace {
	if key.IsType {
		return scope.Types
	}
	return scope.Values
}

// settle gives an entity and its members their meanings.
func (s *source) settle(entity *scope.Entity, d digest.Declaration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if d.Text != "" {
		declared := s.check(d.Origin.Module(), d).Scope
		for _, each := range append([]*scope.Entity{entity}, entity.Members...) {
			if own := declared.Own(each.Kind.Namespace(), each.Name.Text); own != nil {
				each.Meaning = own.Meaning
			}
		}
	}
	if entity.Meaning == nil && d.IsType {
		entity.Meaning = s.head(d.Origin).Meaning
	}
}

// prefix starts the path of the declarations that one digest has of a module, as in "sorrel-installed:0/Data.Aeson".
const prefix = "sorrel-installed:"

func (s *source) pathOf(module string) string { return prefix + strconv.Itoa(s.number) + "/" + module }

// ModuleAt returns the name of the module at a path, if that is the Home of an installed entity.
func ModuleAt(path string) (name string, ok bool) {
	if !strings.HasPrefix(path, prefix) {
		return "", false
	}
	_, name, ok = strings.Cut(path, "/")
	return name, ok
}

// View returns the declarations at a path as a module, to be shown. It returns nil for a path of another registry.
func (r *Registry) View(path string) *check.Module {
	r.mu.Lock()
	defer r.mu.Unlock()
	module, _ := ModuleAt(path)
	i := slices.IndexFunc(r.sources, func(s *source) bool { return s.pathOf(module) == path })
	if r.views[path] == nil && i >= 0 {
		var all []digest.Declaration
		for d := range r.sources[i].Declarations() {
			if d.Origin.Module() == module && d.Parent == "" && r.sources[i].Bundled(d.Key) == "" {
				all = append(all, d)
			}
		}
		r.views[path] = r.sources[i].check(module, all...)
	}
	return r.views[path]
}
