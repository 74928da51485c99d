package iface

// This file saves the interfaces of modules that have no errors, and loads them again.

import (
	"sync"

	"sorrel/analysis/internal/archive"
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Save returns the bytes of each of some interfaces, by name. Each must come after those that it imports.
func Save(interfaces []*Interface) map[string][]byte {
	saved, writer := map[string][]byte{}, archive.Writer{}
	for _, each := range interfaces {
		saved[each.Name] = writer.Write(each.Name, each.archive)
	}
	return saved
}

// A Store loads saved interfaces, each when it is first needed. It is safe for concurrent use.
type Store struct {
	// Read returns what Save gave for a name, or nil.
	Read    func(name string) []byte
	volumes sync.Map // from name to func() volume
}

type volume struct {
	loaded *Interface
	stream *archive.Stream
}

// Load returns the interface with a name, or nil.
func (s *Store) Load(name string) *Interface { return s.volume(name).loaded }

func (s *Store) volume(name string) volume {
	load, ok := s.volumes.Load(name)
	if !ok {
		load, _ = s.volumes.LoadOrStore(name, sync.OnceValue(func() volume { return s.read(name) }))
	}
	return load.(func() volume)()
}

func (s *Store) read(name string) volume {
	data := s.Read(name)
	if data == nil {
		return volume{}
	}
	v := volume{&Interface{}, archive.Read(name, data, func(other string) *archive.Stream { return s.volume(other).stream })}
	v.loaded.archive(v.stream)
	return v
}

func (i *Interface) archive(s *archive.Stream) {
	s.String(&i.Name)
	s.String(&i.Path)
	s.Bool(&i.IsLibrary)
	s.Bool(&i.HasEffects)
	var entities []*scope.Entity
	if !s.IsReading() {
		entities = i.Exports.Entities()
	}
	archive.List(s, &entities, archiveEntity)
	if s.IsReading() {
		i.Exports = scope.NewExports(entities)
	}
	archiveTable(s, &i.Instances)
	archive.Pointer(s, &i.Order, archiveOrder)
}

// archiveEntity leaves out the entity's syntax.
func archiveEntity(s *archive.Stream, pointer **scope.Entity) {
	archive.Pointer(s, pointer, func(s *archive.Stream, entity *scope.Entity) {
		types.ArchiveName(s, &entity.Name)
		s.String(&entity.Home)
		archive.Number(s, &entity.Kind)
		s.Bool(&entity.Yields)
		archive.Number(s, &entity.Fixity.Associativity)
		archive.Number(s, &entity.Fixity.Precedence)
		archive.Pointer(s, &entity.Shape, archiveShape)
		s.String(&entity.Roles)
		archiveEntity(s, &entity.Parent)
		archive.List(s, &entity.Members, archiveEntity)
		archive.Pointer(s, &entity.Meaning, archiveMeaning)
	})
}

func archiveShape(s *archive.Stream, shape *scope.Shape) {
	s.String(&shape.Name)
	archive.List(s, &shape.Labels, (*archive.Stream).String)
	s.Bool(&shape.Builds)
	archive.List(s, &shape.Complete, func(s *archive.Stream, set *[]scope.Alternative) {
		archive.List(s, set, func(s *archive.Stream, alternative *scope.Alternative) {
			s.String(&alternative.Name)
			archive.Number(s, &alternative.Arity)
		})
	})
}

func archiveMeaning(s *archive.Stream, meaning *scope.Meaning) {
	types.ArchiveScheme(s, &meaning.Scheme)
	types.ArchiveConstructor(s, &meaning.Constructor)
	types.ArchiveData(s, &meaning.Data)
	types.ArchiveCon(s, &meaning.Con)
	types.ArchiveClass(s, &meaning.Class)
	archive.List(s, &meaning.Methods, types.ArchiveScheme)
	archive.List(s, &meaning.Relations, types.ArchiveScheme)
}

func archiveTable(s *archive.Stream, pointer **overload.Table) {
	archive.Pointer(s, pointer, func(s *archive.Stream, table *overload.Table) {
		var imports []*overload.Table
		var own []*overload.Instance
		if !s.IsReading() {
			imports, own = table.Imports(), table.Own()
		}
		archive.List(s, &imports, archiveTable)
		archive.List(s, &own, archiveInstance)
		if !s.IsReading() {
			return
		}
		for rank, instance := range own {
			instance.At.Span = syntax.Span{Start: rank}
		}
		table.Restore(imports, own)
	})
}

func archiveInstance(s *archive.Stream, pointer **overload.Instance) {
	archive.Pointer(s, pointer, func(s *archive.Stream, instance *overload.Instance) {
		types.ArchiveClass(s, &instance.Class)
		types.ArchiveScheme(s, &instance.Scheme)
		s.String(&instance.Module)
		s.Bool(&instance.Derived)
		archive.Number(s, &instance.Overlap)
		s.Bool(&instance.Undecidable)
	})
}

func archiveOrder(s *archive.Stream, order *coerce.Order) {
	rules := order.Rules()
	archive.List(s, &rules, func(s *archive.Stream, rule **coerce.Rule) {
		var home string
		var function types.Name
		var scheme *types.Scheme
		if !s.IsReading() {
			home, function, scheme = (*rule).Home, (*rule).Function, (*rule).Scheme()
		}
		s.String(&home)
		types.ArchiveName(s, &function)
		types.ArchiveScheme(s, &scheme)
		if s.IsReading() {
			order.Add(coerce.NewRule(home, function, scheme), syntax.Location{})
		}
	})
}
