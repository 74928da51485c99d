package declare

import (
	"regexp"
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

var dependencyPragma = regexp.MustCompile(`\{-# DEPENDENCY ([\w ]*)-> ([\w ]+) #-\}`)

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
	for _, sides := range dependencyPragma.FindAllStringSubmatch(at.Text(), -1) {
		dependencies = append(dependencies, types.Dependency{From: positions(sides[1]), To: positions(sides[2])})
	}
	return dependencies
}

// determining returns the arguments of a predicate, without those that its first dependency makes follow from others.
func determining(predicate types.Predicate) (arguments []*types.Type) {
	dependencies := predicate.Class.Dependencies
	for i, argument := range predicate.Arguments() {
		if len(dependencies) == 0 || !slices.Contains(dependencies[0].To, i) {
			arguments = append(arguments, argument)
		}
	}
	return arguments
}
