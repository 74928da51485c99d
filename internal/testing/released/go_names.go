package released

// This file lists the exported Go names outside internal/.

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

const valueMethod, pointerMethod = " method ", " pointer-method "

// An api is the exported objects of the public packages.
type api struct {
	objects []types.Object
	// aliases has the public name of each internal type that has one. So a type may move, if it leaves an alias.
	aliases map[*types.TypeName]string
}

func goNames(loaded []*packages.Package) (entries []string) {
	a := newAPI(loaded)
	for _, object := range a.objects {
		for _, fact := range a.facts(object) {
			entries = append(entries, "go "+nameOf(object)+fact)
		}
	}
	return entries
}

func newAPI(loaded []*packages.Package) api {
	a := api{aliases: map[*types.TypeName]string{}}
	for _, p := range loaded {
		for _, name := range p.Types.Scope().Names() {
			if object := p.Types.Scope().Lookup(name); isPublic(object) {
				a.objects = append(a.objects, object)
			}
		}
	}
	for _, object := range a.objects {
		_, isType := object.(*types.TypeName)
		named, isNamed := types.Unalias(object.Type()).(*types.Named)
		if isType && isNamed && !isPublic(named.Obj()) && a.aliases[named.Obj()] == "" {
			a.aliases[named.Obj()] = nameOf(object)
		}
	}
	return a
}

func isPublic(object types.Object) bool {
	return object.Pkg() == nil || object.Exported() && !slices.Contains(strings.Split(object.Pkg().Path(), "/"), "internal")
}

func nameOf(object types.Object) string {
	if object.Pkg() == nil {
		return object.Name()
	}
	return strings.TrimPrefix(object.Pkg().Path(), module+"/") + "." + object.Name()
}

// facts returns what follows the name of an object in each of its entries.
func (a api) facts(object types.Object) []string {
	t := object.Type()
	switch object.(type) {
	case *types.Const:
		return []string{" const " + a.spell(t)}
	case *types.Var:
		return []string{" var " + a.spell(t)}
	case *types.Func:
		return []string{" " + a.spell(t)}
	}
	return slices.Concat([]string{" type " + a.shape(t)}, a.fields(t), a.methods(t), a.implemented(t))
}

// shape spells what a type is made of, but for what may grow: a struct, and an interface that only we can implement.
func (a api) shape(t types.Type) string {
	parameters := ""
	if named, ok := types.Unalias(t).(*types.Named); ok {
		parameters = a.typeParameters(named.TypeParams())
	}
	if _, ok := t.Underlying().(*types.Struct); ok {
		return parameters + "struct"
	}
	if isSealed(t) {
		return parameters + "sealed interface"
	}
	return parameters + a.spell(t.Underlying())
}

func isSealed(t types.Type) bool {
	methods, ok := t.Underlying().(*types.Interface)
	return ok && slices.ContainsFunc(slices.Collect(methods.Methods()), func(m *types.Func) bool { return !m.Exported() })
}

// fields includes those that come through an embedded struct that has no entries of its own.
func (a api) fields(t types.Type) (facts []string) {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	record, ok := t.Underlying().(*types.Struct)
	if !ok {
		return nil
	}
	for field := range record.Fields() {
		switch {
		case field.Exported() && field.Embedded():
			facts = append(facts, "."+field.Name()+" embedded "+a.spell(field.Type()))
		case field.Exported():
			facts = append(facts, "."+field.Name()+" field "+a.spell(field.Type()))
		case field.Embedded():
			facts = append(facts, a.fields(field.Type())...)
		}
	}
	return facts
}

func (a api) methods(t types.Type) (facts []string) {
	ofValue, all := types.NewMethodSet(t), types.NewMethodSet(types.NewPointer(t))
	if types.IsInterface(t) {
		all = ofValue
	}
	for selection := range all.Methods() {
		method, kind := selection.Obj(), valueMethod
		if ofValue.Lookup(method.Pkg(), method.Name()) == nil {
			kind = pointerMethod
		}
		if method.Exported() {
			facts = append(facts, "."+method.Name()+kind+a.spell(method.Type()))
		}
	}
	return facts
}

// implemented lists the sealed interfaces of a type, which its exported methods do not tell.
func (a api) implemented(t types.Type) (facts []string) {
	for _, object := range a.objects {
		if _, isType := object.(*types.TypeName); !isType || !isSealed(object.Type()) || object.Type() == t {
			continue
		}
		if types.AssignableTo(t, object.Type()) || types.AssignableTo(types.NewPointer(t), object.Type()) {
			facts = append(facts, " implements "+nameOf(object))
		}
	}
	return facts
}

// spell writes a type as a user sees it: without the names of parameters, and without the paths that none can import.
func (a api) spell(t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		if t.TypeArgs().Len() > 0 {
			return a.typeName(t.Obj()) + "[" + joined(slices.Collect(t.TypeArgs().Types()), a.spell) + "]"
		}
		return a.typeName(t.Obj())
	case *types.Pointer:
		return "*" + a.spell(t.Elem())
	case *types.Slice:
		return "[]" + a.spell(t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), a.spell(t.Elem()))
	case *types.Map:
		return "map[" + a.spell(t.Key()) + "]" + a.spell(t.Elem())
	case *types.Signature:
		return a.signature(t)
	case *types.TypeParam:
		return fmt.Sprint("T", t.Index())
	case *types.Interface:
		if t.IsMethodSet() {
			return "interface{" + joined(slices.Collect(t.Methods()), func(m *types.Func) string { return m.Name() + " " + a.spell(m.Type()) }) + "}"
		}
	}
	return t.String()
}

func (a api) typeName(object *types.TypeName) string {
	if isPublic(object) {
		return nameOf(object)
	}
	if alias, ok := a.aliases[object]; ok {
		return alias
	}
	return "internal." + object.Name()
}

func (a api) signature(s *types.Signature) string {
	list := func(variables *types.Tuple) string {
		return joined(slices.Collect(variables.Variables()), func(v *types.Var) string { return a.spell(v.Type()) })
	}
	parameters := list(s.Params())
	if s.Variadic() {
		parameters += "..."
	}
	return strings.TrimSuffix("func"+a.typeParameters(s.TypeParams())+"("+parameters+") ("+list(s.Results())+")", " ()")
}

func (a api) typeParameters(list *types.TypeParamList) string {
	if list.Len() == 0 {
		return ""
	}
	return "[" + joined(slices.Collect(list.TypeParams()), func(p *types.TypeParam) string { return a.spell(p.Constraint()) }) + "]"
}

func joined[T any](items []T, spell func(T) string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = spell(item)
	}
	return strings.Join(words, ", ")
}
