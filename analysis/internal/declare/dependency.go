package declare

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/internal/lazy"
	"sorrel/syntax"
)

var dependencyPragma = lazy.Regexp(`\{-# DEPENDENCY ([\w ]*)-> ([\w ]+) #-\}`)

// dependencies reads the pragmas `{-# DEPENDENCY a -> b #-}` within the declaration of an overload.
func (c *converter) dependencies(node *syntax.Overload, signature *types.Scheme) (dependencies []types.Dependency) {
	at := c.source.At(node)
	positions := func(names string) (found []int) {
		for _, name := range strings.Fields(names) {
			i := slices.IndexFunc(signature.Quantifiers, func(q types.Quantifier) bool { return q.Name() == name })
			if i < 0 {
				c.report(report.UnboundTypeVariable.At(at, name))
				continue
			}
			found = append(found, i)
		}
		return found
	}
	for _, sides := range dependencyPragma().FindAllStringSubmatch(at.Text(), -1) {
		dependencies = append(dependencies, types.Dependency{From: positions(sides[1]), To: positions(sides[2])})
	}
	return dependencies
}

// classDependencies converts the functional dependencies of a class.
func (c *converter) classDependencies(node *syntax.Class) (dependencies []types.Dependency) {
	positions := func(names []*syntax.Name) (found []int) {
		for _, name := range names {
			i := slices.IndexFunc(node.Parameters, func(parameter *syntax.Name) bool { return parameter.Text == name.Text })
			if i < 0 {
				c.report(report.NotAParameter.At(c.source.At(name), name.Text, node.Name.Text))
				continue
			}
			found = append(found, i)
		}
		return found
	}
	for _, written := range node.Dependencies {
		dependencies = append(dependencies, types.Dependency{From: positions(written.Determining), To: positions(written.Determined)})
	}
	return dependencies
}

// checkCoverage reports a variable that the head of an instance leaves open where a dependency says that it is determined.
func (c *converter) checkCoverage(at syntax.Location, head types.Predicate, context []types.Predicate) {
	arguments := head.Arguments()
	for _, dependency := range head.Class.Dependencies {
		from, to := overload.Pick(arguments, dependency.From), types.ExpandAll(overload.Pick(arguments, dependency.To))
		rule, stray := report.Uncovered, c.undetermined(to, from, context)
		if stray == nil && !c.source.Has(lang.UndecidableInstances) {
			rule, stray = report.CoveredByContext, c.stray(to, from)
		}
		if stray != nil && !stray.Tainted() {
			var printer types.Printer
			c.report(rule.At(at, head.Class.Name.Text, printer.Type(from), printer.Type(to), printer.Type(stray)))
			return
		}
	}
}

// determining returns the arguments of a predicate. It leaves out those that the first dependency of an overload makes follow from others.
func determining(predicate types.Predicate) (arguments []*types.Type) {
	dependencies := predicate.Class.Dependencies
	for i, argument := range predicate.Arguments() {
		if predicate.Class.Flavor != types.Overload || len(dependencies) == 0 || !slices.Contains(dependencies[0].To, i) {
			arguments = append(arguments, argument)
		}
	}
	return arguments
}
