package foreign

// This file hands texts to the checker, each with the types and classes that it mentions.

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/internal/digest"
	"sorrel/syntax"
)

// language allows all that GHC may have allowed the package.
var language = lang.Defaults{Extensions: []string{
	"NoImplicitPrelude", "AllowAmbiguousTypes", "FunctionalDependencies", "GADTs", "PatternSynonyms", "TypeFamilies", "UndecidableInstances",
}}

// unknown has no meaning, like a type whose declaration has an error.
var unknown = &scope.Entity{Name: types.Name{Text: string(digest.Unknown)}, Kind: scope.DataType, IsGuessed: true}

// mentioned is the module from which a text imports the names that need no qualifier.
const mentioned = "Mentioned"

// head returns a type or a class as others' declarations see it. That has no constructors or methods, so it leads to few other names.
func (s *source) head(origin digest.Origin) *scope.Entity {
	key := digest.TypeKey(origin)
	if known := s.heads[origin]; known != nil {
		return known
	}
	if bundled := s.bundled(key); bundled != nil {
		return bundled
	}
	for _, other := range append([]*source{s}, s.sources...) { // an instance may be for a type that only another has
		if d, ok := other.Declaration(key); ok {
			s.heads[origin] = unknown // while it is defined by itself
			d.Text, d.Members = d.Head, nil
			s.heads[origin] = cmp.Or(other.check(origin.Module(), d).Scope.Own(scope.Types, origin.Text()), unknown)
			return s.heads[origin]
		}
	}
	return unknown
}

// check returns a module of some declarations.
func (s *source) check(module string, declarations ...digest.Declaration) *check.Module {
	var texts []string
	own := map[string]digest.Origin{}
	for _, d := range declarations {
		texts = append(texts, cmp.Or(d.Text, d.Head))
		for _, key := range append(slices.Clip(d.Members), d.Key) {
			if key.IsType {
				own[key.Origin.Text()] = key.Origin
			}
		}
	}
	return s.checkText(module, strings.Join(texts, "\n\n"), own)
}

// checkText takes the types that the text itself declares, by their spellings.
func (s *source) checkText(module, text string, own map[string]digest.Origin) *check.Module {
	spellings, imports := map[string]digest.Origin{}, map[string][]*scope.Entity{}
	maps.Copy(spellings, own)
	text = digest.Rewrite(text, func(origin digest.Origin) string {
		if own[origin.Text()] == origin {
			return origin.Text()
		}
		entity := s.head(origin)
		if entity == unknown {
			origin = digest.Unknown
		}
		from, spelling := mentioned, origin.Text()
		spellings[spelling] = cmp.Or(spellings[spelling], origin)
		if spellings[spelling] != origin {
			from = cmp.Or(origin.Module(), string(digest.Unknown))
			spelling = from + "." + spelling
		}
		imports[from] = append(imports[from], entity)
		return spelling
	})
	input := check.Input{Path: s.pathOf(module), Defaults: language, Base: s.library(types.BaseModule), Mode: check.LibraryInterface}
	header := "module " + module + " where\n"
	for _, name := range slices.Sorted(maps.Keys(imports)) {
		input.Imports = append(input.Imports, check.Import{Name: name, Interface: Plain(name, scope.NewExports(imports[name]))})
		if name != mentioned {
			name = "qualified " + name
		}
		header += "import " + name + "\n"
	}
	input.File = syntax.Parse("", syntax.Haskell).WithDefaults(language.Edition, language.Extensions).Update(header + "\n" + text + "\n")
	return check.Check(context.Background(), input, check.Cache{}).Module
}
