package document

// This file says what is known of top-level entities.

import (
	"sorrel/analysis"
	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// RealEntity returns nil for what a lookup gives in place of one entity.
func RealEntity(entity *scope.Entity) *scope.Entity {
	if entity == scope.Hidden || entity == scope.Clashing {
		return nil
	}
	return entity
}

func MemberOf(parent *scope.Entity, name *syntax.Name) *scope.Entity {
	if parent != nil {
		for _, member := range parent.Members {
			if member.Name.Text == name.Text {
				return member
			}
		}
	}
	return nil
}

func SchemeOf(entity *scope.Entity) *types.Scheme {
	if entity.Settled().Meaning == nil || entity.Meaning.Scheme == nil {
		return types.UnknownScheme
	}
	return entity.Meaning.Scheme
}

// Relations returns `name :: type` for each relation of a rule set.
func (d *Document) Relations(set *scope.Entity) (typings []string) {
	if set.Meaning != nil {
		for _, relation := range set.Meaning.Relations {
			typings = append(typings, Typing(set.Binder, d.Printer().Scheme(relation)))
		}
	}
	return typings
}

// Declared returns an entity with its syntax, which only its own module has, and that module.
// Both are nil for built-in syntax, and for a name of an installed package whose declaration could not be read.
func (d *Document) Declared(entity *scope.Entity) (*scope.Entity, *check.Module) {
	if entity.Home == "" {
		return nil, nil
	}
	home := d.ModuleAt(entity.Home)
	if own := home.Scope.Own(entity.Kind.Namespace(), entity.Name.Text); own != nil {
		return own, home
	}
	return nil, nil
}

func KindOf(entity *scope.Entity) answer.Kind {
	switch entity.Kind {
	case scope.Constructor, scope.PatternSynonym:
		return answer.Constructor
	case scope.Field:
		return answer.Field
	case scope.Method, scope.Overload:
		return answer.Method
	case scope.RuleSet:
		return answer.RuleSet
	case scope.Class:
		return answer.Class
	}
	if entity.Kind.Namespace() == scope.Types {
		return answer.Type
	}
	if _, _, isFunction := SchemeOf(entity).Body.Arrow(); isFunction {
		return answer.Function
	}
	return answer.Variable
}

func IsValue(entity *scope.Entity) bool { return entity.Kind.Namespace() == scope.Values }

func NamespaceOf(isType bool) scope.Namespace {
	if isType {
		return scope.Types
	}
	return scope.Values
}

// HomeOf returns the path of the file that declares an entity, which may be nil.
func HomeOf(entity *scope.Entity) string {
	if entity == nil {
		return ""
	}
	return entity.Home
}

// OriginOf returns the module that an entity is imported from, or "".
func (d *Document) OriginOf(entity *scope.Entity) string {
	if entity.Name.Module == d.Module.Scope.Name {
		return ""
	}
	return d.Module.Provider(entity)
}

// EntityNamed returns an entity, in scope or not, or nil if no module within reach declares it.
func (d *Document) EntityNamed(namespace scope.Namespace, name types.Name) *scope.Entity {
	if spelling := d.Module.Scope.Spell(namespace, name); spelling != nil && name.Module != "" {
		return d.Module.Scope.Lookup(namespace, spelling)
	}
	for _, m := range append(d.Module.WithImports(d.ModuleAt), d.ModuleAt(analysis.LibraryPath(name.Module))) {
		if m != nil && m.Scope.Name == name.Module && m.Scope.Own(namespace, name.Text) != nil {
			return m.Scope.Own(namespace, name.Text)
		}
	}
	return nil
}
