package report

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Unbound is a name that nothing in scope has.
type Unbound struct {
	Name   *syntax.Name
	IsType bool
	// Maybe is set when a module that is not known could provide it.
	Maybe bool
}

func (u Unbound) warns() bool { return u.Maybe }

func (u Unbound) word(w *writer) {
	if u.Maybe {
		w.say(CodeMaybeUnbound, "%s is not in scope, unless a module that Sorrel cannot see provides it", code(u.Name.String()))
		u.noteSimilar(w)
		return
	}
	what := ""
	if u.IsType {
		what = "the type or class "
	} else if u.Name.IsConstructor() {
		what = "the constructor "
	}
	w.say(CodeUnbound, "%s%s is not in scope", what, code(u.Name.String()))
	if near, ok := w.surroundings.OutOfReach(w.at, u); ok {
		near.word(w)
		return
	}
	explained := u.noteMisuse(w)
	if exporters := w.surroundings.Exporters(u); len(exporters) > 0 && u.Name.Qualifier == "" {
		w.note("It can be imported from %s.", series(each(exporters[:min(len(exporters), 3)], code), "or"))
	} else if len(exporters) > 0 {
		w.note("An `import qualified %s as %s` would provide it.", exporters[0], u.Name.Qualifier)
	}
	if !explained {
		u.noteSimilar(w)
	}
}

func (u Unbound) noteSimilar(w *writer) {
	if similar := w.surroundings.Similar(w.at, u); len(similar) > 0 {
		w.note("Did you mean %s?", series(each(similar, code), "or"))
	}
}

// noteMisuse reports whether it has explained a capitalized name that stands for the wrong sort of thing.
func (u Unbound) noteMisuse(w *writer) bool {
	relatives, ok := w.surroundings.Namesake(u)
	switch name := code(u.Name.String()); {
	case !u.IsType && u.Name.IsConstructor() && u.Name.Start == 0:
		w.note("If this defines a function or a variable, its name must start with a small letter.")
	case u.IsType && u.Name.Text == "List" && !ok:
		w.note("The type of a list is written in square brackets, as in `[Int]`.")
	case u.IsType && u.Name.IsOperator() && strings.ContainsAny(u.Name.Text, "->") && !u.Name.IsConstructor():
		w.note("The arrow of a function type is written `->`.")
	case !ok:
		return false
	case u.IsType:
		w.note("%s is a constructor. It makes values of the type %s.", name, series(each(relatives, code), "and"))
	case len(relatives) == 0:
		w.note("%s is a type, and a type cannot stand for a value.", name)
	default:
		w.note("%s is a type. Its values are made with %s.", name, series(each(relatives, code), "or"))
	}
	return true
}

// noteLowercaseType reports whether it has explained a variable of a signature that is spelt like a type, as `int` is.
func (w *writer) noteLowercaseType(variable *types.Type) bool {
	const shortest = 3 // letters; a shorter name is a variable on purpose
	name := w.printer.Type(variable)
	if len(name) < shortest || !w.surroundings.HasType(capitalize(name)) {
		return false
	}
	w.note("%s starts with a small letter, so it stands for any type. Did you mean %s?", code(name), code(capitalize(name)))
	return true
}

// NameClash is a name that several entities in scope have.
type NameClash struct {
	Name   *syntax.Name
	IsType bool
}

func (n NameClash) word(w *writer) {
	origins := w.surroundings.Origins(n)
	w.say(CodeAmbiguousName, "%s could mean %s", code(n.Name.String()),
		series(each(origins, func(name types.Name) string { return code(name.Module + "." + name.Text) }), "or"))
	w.note("Qualify the name, give your own definition another name, or leave the other out with `hiding` in its import.")
}

// Hole is `_`, or an unbound `_name`, in an expression.
type Hole struct {
	Type types.Bundle
	Fits []string // the local variables of that type
}

func (h Hole) word(w *writer) {
	w.say(CodeHole, "this hole has type %s", w.typ(w.unpack(h.Type)[0]))
	if fits := h.AllFits(w.surroundings); len(fits) > 0 {
		w.note("%s would fit.", series(each(fits, code), "or"))
	}
}

// AllFits returns the local variables that fit, and then some top-level names.
func (h Hole) AllFits(surroundings Surroundings) []string {
	return slices.Concat(h.Fits, slices.DeleteFunc(surroundings.Fits(h.Type), func(name string) bool { return slices.Contains(h.Fits, name) }))
}

// NotAMethod is a binding, in a class or instance, of a name that is no method of the class.
type NotAMethod struct {
	Name  string
	Class *types.Class
}

func (n NotAMethod) word(w *writer) {
	w.say(CodeUnbound, "%s is not a method of the class %s", code(n.Name), code(n.Class.Name.Text))
	if len(n.Class.Methods) > 0 {
		w.note("The class has %s.", series(each(n.Class.Methods, code), "and"))
	}
}

// UnknownExtension is a name in a LANGUAGE pragma that no GHC has.
type UnknownExtension struct {
	Name    string
	Similar []string
}

func (u UnknownExtension) word(w *writer) {
	w.say(CodeUnknownExtension, "there is no extension called %s", code(u.Name))
	if len(u.Similar) > 0 {
		w.note("Did you mean %s?", series(each(u.Similar, code), "or"))
	}
}
