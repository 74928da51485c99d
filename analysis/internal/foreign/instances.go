package foreign

// This file makes instances as they are asked for. One that is lost must not make a program look wrong.

import (
	"maps"
	"slices"
	"strings"

	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/internal/digest"
)

// Instances implements overload.Environment.
func (s *source) Instances(class *types.Class, head *types.Con) []*overload.Instance {
	s.mu.Lock()
	defer s.mu.Unlock()
	key := overload.KeyOf(class, head)
	if _, known := s.answers[key]; !known {
		s.answers[key] = s.answer(class, head)
	}
	return s.answers[key]
}

// answer puts the library's instances first. The module's types are the library's, though the user may not have imported them.
func (s *source) answer(class *types.Class, head *types.Con) []*overload.Instance {
	found := s.bundledInstances(class, head)
	if class.Arity() == 1 && head != overload.AnyHead && len(found) > 0 && (head == nil || s.isBundled(head.Name)) {
		return found
	}
	bundled, isLost := len(found), false
	for _, instance := range s.make(s.written(class, head)) {
		if instance == nil {
			isLost = true
		} else if !isAboutUnknown(instance) && !slices.ContainsFunc(found[:bundled], instance.HasHeadOf) {
			found = append(found, instance)
		}
	}
	if isLost && head != overload.AnyHead {
		found = append(found, s.anyInstance(class))
	}
	return found
}

// isAboutUnknown reports whether an equation is for a type that no program can name, and so would fit every type.
func isAboutUnknown(instance *overload.Instance) bool {
	if instance.Class.Flavor != types.Equating {
		return false
	}
	_, arguments := instance.Head().Arguments()[0].Spine()
	return slices.Contains(arguments, types.Unknown)
}

func (s *source) isBundled(name types.Name) bool {
	_, inLibrary := library.Source(name.Module)
	return name.Module == "" || inLibrary && s.heads[originOf(name)] == nil && s.entities[digest.TypeKey(originOf(name))] == nil
}

func originOf(name types.Name) digest.Origin { return digest.Origin(name.Module + "." + name.Text) }

// bundledInstances looks in the modules of the library from which the class and the head can be imported.
func (s *source) bundledInstances(class *types.Class, head *types.Con) (found []*overload.Instance) {
	tables := []*overload.Table{s.library(types.BaseModule).Instances}
	for _, name := range []types.Name{class.Name, overload.KeyOf(class, head).Head} {
		if name.Module == "" || name.Module == types.BaseModule || !s.isBundled(name) {
			continue
		}
		for _, module := range library.Exporters(name.Text, true) {
			if exporter := s.library(module); exporter.Exports.Lookup(scope.Types, name.Text).Name == name {
				tables = append(tables, exporter.Instances)
				break
			}
		}
	}
	for _, table := range tables {
		for _, instance := range table.Instances(class, head) {
			if !slices.Contains(found, instance) {
				found = append(found, instance)
			}
		}
	}
	return found
}

// written returns the digest's instances of a class that may fit a head.
func (s *source) written(class *types.Class, head *types.Con) (found []digest.Instance) {
	candidates := slices.Collect(s.Digest.Instances(class.Name.Text, ""))
	if head == overload.AnyHead {
		candidates = slices.Collect(s.Digest.Instances(class.Name.Text))
	} else if head != nil {
		candidates = slices.AppendSeq(candidates, s.Digest.Instances(class.Name.Text, head.Name.Text))
	}
	return slices.DeleteFunc(candidates, func(i digest.Instance) bool {
		switch {
		case s.nameOf(i.Class) != class.Name:
			return true
		case i.Head == "":
			return false
		case head == overload.AnyHead:
			return i.Head.Module() != "" && s.head(i.Head) == unknown
		}
		return s.nameOf(i.Head) != head.Name
	})
}

func (s *source) nameOf(origin digest.Origin) types.Name {
	if bundled := s.bundled(digest.TypeKey(origin)); bundled != nil {
		return bundled.Name
	}
	return types.Name{Module: origin.Module(), Text: origin.Text()}
}

// make returns nil for each that is lost.
func (s *source) make(written []digest.Instance) (made []*overload.Instance) {
	byModule := map[string][]digest.Instance{}
	for _, i := range written {
		if _, known := s.instances[i]; !known {
			s.instances[i], byModule[i.Module] = nil, append(byModule[i.Module], i)
		}
	}
	for _, module := range slices.Sorted(maps.Keys(byModule)) {
		for batch := range slices.Chunk(byModule[module], batchSize) {
			s.makeBatch(module, batch)
		}
	}
	for _, i := range written {
		made = append(made, s.instances[i])
	}
	return made
}

// batchSize is small, since the checker compares each instance of a module with every other.
const batchSize = 4

func (s *source) makeBatch(module string, batch []digest.Instance) {
	var text strings.Builder
	for _, i := range batch {
		text.WriteString(i.Text + "\n")
	}
	checked := s.checkText(module, text.String(), nil)
	for _, instance := range checked.Instances.Own() {
		piece, _ := checked.PieceIndex(instance.At.Piece)
		if index := piece - (checked.File.PieceCount() - len(batch)); index >= 0 {
			s.instances[batch[index]] = instance
		}
	}
}

// anyInstance returns one that fits any types, and makes unknown whatever it decides.
func (s *source) anyInstance(class *types.Class) *overload.Instance {
	arguments := slices.Repeat([]*types.Type{types.Unknown}, class.Arity())
	if class.Flavor == types.Equating {
		if family := s.head(originOf(class.Name)).Meaning; family != nil && family.Con != nil && family.Con.Family != nil {
			arguments[0] = types.Apply(family.Con.Type(), slices.Repeat(arguments[:1], family.Con.Family.Arity)...)
		}
	}
	return &overload.Instance{Class: class, Module: class.Name.Module, Scheme: types.Mono(types.NewPredicate(class, arguments...).Type)}
}
