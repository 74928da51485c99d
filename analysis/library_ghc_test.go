package analysis_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/golden"
	"sorrel/syntax"
)

// The archive lists every way in which the library's exports differ from GHC's.
func TestLibraryAgainstGHC(t *testing.T) {
	golden.Run(t, "../testdata/library/ghc.txtar", func(t *testing.T, c *golden.Case) {
		var commands []string
		for _, name := range library.Modules() {
			commands = append(commands, ":browse! "+name)
		}
		var lacking, added, differing strings.Builder
		for i, answer := range ghc.Ask(t, commands) {
			name := library.Modules()[i]
			ours, theirs := exportedTypes(t, name), browsedTypes(answer)
			var absent []string
			for _, export := range slices.Sorted(maps.Keys(theirs)) {
				if _, ok := ours[export]; !ok {
					absent = append(absent, export)
				}
			}
			if len(absent) > 0 {
				fmt.Fprintf(&lacking, "%s: %s\n", name, strings.Join(absent, ", "))
			}
			for _, export := range slices.Sorted(maps.Keys(ours)) {
				if theirType, ok := theirs[export]; !ok {
					fmt.Fprintf(&added, "%s: %s\n", name, export)
				} else if canonical(ours[export]) != canonical(theirType) {
					fmt.Fprintf(&differing, "%s: %s :: %s\n  GHC: %s\n", name, export, ours[export], theirType)
				}
			}
		}
		c.Expect(t, "types that differ", differing.String())
		c.Expect(t, "names that we lack", lacking.String())
		c.Expect(t, "names that GHC lacks", added.String())
		compareDeclarations(t, c)
	})
}

// olderExports leaves out the names that base has gained since GHC 9.0.
func olderExports(t *testing.T, module string) []*scope.Entity {
	return slices.DeleteFunc(libraryExports(t, module), func(entity *scope.Entity) bool { return entity.Yields })
}

var canonical = ghc.Program{}.Synonyms().Canonical

// exportedTypes has the type of each value, and under "type T" the kind of each type or class.
func exportedTypes(t *testing.T, module string) map[string]string {
	exported := map[string]string{}
	for _, entity := range olderExports(t, module) {
		printer, meaning := new(types.Printer), entity.Meaning
		switch {
		case entity.Kind == scope.Class:
			exported["type "+entity.Name.Text] = printer.Type(types.Curried(meaning.Class.Kinds(), types.ConstraintKind))
		case entity.Kind.Namespace() == scope.Types && syntax.IsOperator(entity.Name.Text):
			exported["type ("+entity.Name.Text+")"] = printer.Type(meaning.Con.Kind)
		case entity.Kind.Namespace() == scope.Types:
			exported["type "+entity.Name.Text] = printer.Type(meaning.Con.Kind)
		case syntax.IsOperator(entity.Name.Text):
			exported["("+entity.Name.Text+")"] = printer.Scheme(meaning.Scheme)
		default:
			exported[entity.Name.Text] = printer.Scheme(meaning.Scheme)
		}
	}
	for name, printed := range exported {
		exported[name] = strings.ReplaceAll(printed, "*", "Type")
	}
	return exported
}

var (
	browsedLine = regexp.MustCompile(`(?m)^(?:pattern )?((?:type )?\S+) :: (.*)$`)
	// Haskell 2010 takes a kind that nothing decides to be *.
	starKind = regexp.MustCompile(`\bk\d*\b|\*`)
	// GHC has more kinds of value than Haskell 2010 does.
	quantifiers = regexp.MustCompile(`forall .*?\. `)
)

func browsedTypes(answer string) map[string]string {
	browsed := map[string]string{}
	for _, match := range browsedLine.FindAllStringSubmatch(answer, -1) {
		name, printed := match[1], quantifiers.ReplaceAllString(match[2], "")
		if strings.HasPrefix(name, "type ") {
			printed = starKind.ReplaceAllString(printed, "Type")
		}
		browsed[name] = printed
	}
	return browsed
}

var (
	instanceLine = regexp.MustCompile(`(?m)^instance (?:\[\w+\] )?(.*?)\s+-- Defined`)
	fixityLine   = regexp.MustCompile(`(?m)^infix[lr]? \d`)
	classLine    = regexp.MustCompile(`(?m)^class (.*?)(?: where)?$`)
	typeName     = regexp.MustCompile(`\b[A-Z]\w*`)
	// GHC has other types called Sum and Product, and some that are operators.
	foreignType = regexp.MustCompile(`(Sum|Product) f g|:\S+:`)
)

// compareDeclarations compares fixities, superclasses, and the instances that name only what we export.
func compareDeclarations(t *testing.T, c *golden.Case) {
	var entities []*scope.Entity
	commands := []string{":module " + strings.Join(library.Modules(), " ")}
	exported, ours, theirs := map[string]bool{"IOException": true}, map[string]string{}, map[string]string{}
	for _, name := range library.Modules() {
		for _, entity := range olderExports(t, name) {
			if !slices.Contains(entities, entity) {
				entities, commands = append(entities, entity), append(commands, ":info! "+name+"."+entity.Name.Text)
				exported[entity.Name.Text] = exported[entity.Name.Text] || entity.Kind.Namespace() == scope.Types
			}
		}
	}
	add := func(instances map[string]string, instance string) {
		foreign := func(name string) bool { return !exported[name] }
		if !foreignType.MatchString(instance) && !slices.ContainsFunc(typeName.FindAllString(instance, -1), foreign) {
			instances[canonical(instance)] = instance
		}
	}
	everything := checkText(t, "All.hs", "import "+strings.Join(library.Modules(), " ()\nimport ")+" ()").module(t)
	for i, answer := range ghc.Ask(t, commands)[1:] {
		switch entity := entities[i]; {
		case entity.Kind == scope.Class:
			class := entity.Meaning.Class
			for _, instance := range everything.Instances.All(class) {
				add(ours, new(types.Printer).Instance(instance.Scheme.Context, instance.Head()))
			}
			for _, match := range instanceLine.FindAllStringSubmatch(answer, -1) {
				if instance := quantifiers.ReplaceAllString(match[1], ""); strings.HasPrefix(instance[strings.LastIndex("=> "+instance, "=> "):], class.Name.Text+" ") {
					add(theirs, instance)
				}
			}
			if declaration := classLine.FindStringSubmatch(answer); declaration != nil { // GHC's HasCallStack is no class
				compareSuperclasses(t, class, declaration[1])
			}
		case entity.Kind.Namespace() == scope.Values:
			if fixity := fixityLine.FindString(answer + "\ninfixl 9"); fixity != entity.Fixity.String() {
				t.Errorf("%v is %s, but GHC's is %s", entity.Name, entity.Fixity, fixity)
			}
		}
	}
	c.Expect(t, "instances that we lack", onlyIn(theirs, ours))
	c.Expect(t, "instances that GHC lacks", onlyIn(ours, theirs))
}

func compareSuperclasses(t *testing.T, class *types.Class, declaration string) {
	if class.Is(types.Coercible) { // GHC prints the primitive that is its superclass as the class itself
		declaration = strings.TrimPrefix(declaration, "Coercible a b => ")
	}
	names := []string{class.Name.Text}
	for _, super := range class.Supers {
		names = append(names, super.Name.Text)
	}
	if class.Context != nil {
		for _, super := range class.Context.Context {
			names = append(names, super.Class.Name.Text)
		}
	}
	if strings.Count(declaration, "->") < len(class.Dependencies) || strings.Contains(declaration, "|") != (len(class.Dependencies) > 0) {
		t.Errorf("%s has the dependencies %v, but GHC has `class %s`", names[0], class.Dependencies, declaration)
	}
	if theirs := typeName.FindAllString(declaration, -1); !slices.Equal(slices.Sorted(slices.Values(names)), slices.Sorted(slices.Values(theirs))) {
		t.Errorf("%s has the superclasses %v, but GHC has `class %s`", names[0], names[1:], declaration)
	}
}

func onlyIn(these, those map[string]string) string {
	var lines []string
	for key, instance := range these {
		if _, ok := those[key]; !ok {
			lines = append(lines, instance)
		}
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}
