package elaborate

// This file generates the values of a type, with the library's module Sorrel.Samples.

import (
	"fmt"
	"slices"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

const samplesModule = "Sorrel.Samples"

// A sampler builds terms that are of no use once it has an obstacle.
type sampler struct {
	knot
	solver   overload.Solver
	obstacle string
}

func (s *sampler) refuse(format string, t *types.Type) {
	if s.obstacle == "" {
		s.obstacle = fmt.Sprintf(format, s.module.Printer().Type(t))
	}
}

func (s *sampler) holds(class string, t *types.Type) bool {
	return s.solver.Holds(types.Predicate{Class: s.module.Environment().Class(class), Type: t})
}

func (s *sampler) library(name string, result *types.Type, arguments ...term) term {
	return s.callNamed(types.Name{Module: samplesModule, Text: name}, result, arguments...)
}

func (s *sampler) bySize(element string, t *types.Type) *types.Type {
	return types.List(types.List(types.Apply(s.libraryType(samplesModule, element), t)))
}

// everyWay applies a function to the samples of each of its parameters.
func (s *sampler) everyWay(function term, parameters []*types.Type) term {
	rest := function.typ
	partial := s.library("start", s.bySize("Partial", rest), function)
	for _, parameter := range parameters {
		_, rest, _ = rest.Arrow()
		partial = s.library("given", s.bySize("Partial", rest), partial, s.samples(parameter))
	}
	return partial
}

func (s *sampler) samples(t *types.Type) term {
	result := s.bySize("Sample", t)
	return s.tie(t, result, func() term {
		if len(s.keys) <= maxKnot && s.obstacle == "" {
			if name, arguments := s.generator(t); name != "" {
				return s.library(name, result, arguments...)
			}
		}
		s.refuse("values of the type `%s` cannot be generated", t)
		return s.list(result)
	})
}

// generator returns a function of the library with its arguments, or no name.
func (s *sampler) generator(t *types.Type) (name string, arguments []term) {
	head, parts := t.Spine()
	con := head.Con().Name
	isLibrary := con.Module != "" && t.Phylum() == nil && s.home(s.entity(scope.Types, con)).Mode != check.Program
	_, isRecord := t.Row()
	switch arity, isTuple := types.TupleArity(con.Text); {
	case types.Same(t, types.Char):
		return "characters", nil
	case types.Same(t, types.String):
		return "strings", nil
	case isLibrary && len(parts) == 0 && s.holds("Integral", t):
		return "wholeNumbers", nil
	case isLibrary && s.holds("RealFrac", t) && s.holds("Show", t):
		return "fractions", nil
	case isLibrary && con.Text == "Set" && s.holds("Ord", parts[0]):
		return "sets", []term{s.samples(parts[0])}
	case isLibrary && con.Text == "Map" && s.holds("Ord", parts[0]):
		return "maps", []term{s.samples(types.Tuple(parts...))}
	case head.Con() == types.ListCon:
		return "lists", []term{s.samples(parts[0])}
	case head.Con() == types.ArrowCon && s.holds("Eq", parts[0]):
		return "functions", []term{s.samples(parts[0]), s.samples(parts[1])}
	case head.Con() == types.ArrowCon:
		return "constantFunctions", []term{s.samples(parts[1])}
	case isTuple:
		tuple := s.constructor(types.TupleConstructor(arity), types.Curried(parts, t))
		return "bracketed", []term{s.list(types.List(types.String)), s.everyWay(tuple, parts)}
	case isRecord:
		return s.records(parts[0])
	}
	return s.constructors(t)
}

func (s *sampler) records(row *types.Type) (name string, arguments []term) {
	fields, _ := types.Fields(row)
	record := s.emptyRecord()
	if len(fields) == 0 {
		return "constant", []term{text("(|)"), record}
	}
	var labels, values []term
	for _, field := range fields {
		labels, values = append(labels, text(field.Label)), append(values, s.fresh(field.Label, field.Type))
		record = s.addField(field.Label, values[len(values)-1], record)
	}
	return "bracketed", []term{s.list(types.List(types.String), labels...), s.everyWay(lambda(record, values...), typesOf(values))}
}

// constructors declines a type whose module hides one, since that may guard an invariant.
func (s *sampler) constructors(t *types.Type) (name string, arguments []term) {
	data, result := s.dataOfType(t), s.bySize("Sample", t)
	if data == nil || slices.ContainsFunc(data.Constructors, s.isHidden) {
		return "", nil
	}
	_, parts := t.Spine()
	var each []term
	for _, declared := range data.Constructors {
		fields, written := fieldTypes(declared, parts), text(syntax.PrefixForm(declared.Name.Text))
		constructor := s.constructor(declared, types.Curried(fields, t))
		if len(fields) == 0 {
			each = append(each, s.library("constant", result, written, constructor))
		} else {
			each = append(each, s.library("prefixed", result, written, s.everyWay(constructor, fields)))
		}
	}
	return "choices", []term{s.list(types.List(result), each...)}
}

// isHidden reports whether no module that a program may import exports a constructor.
func (s *sampler) isHidden(constructor *types.Constructor) bool {
	entity := s.entity(scope.Values, constructor.Name)
	home := s.home(entity)
	if home.Mode != check.Program {
		return len(library.Exporters(entity.Name.Text, false)) == 0
	}
	return home != s.module && !entity.Is(home.Scope.Exports.Lookup(scope.Values, entity.Name.Text))
}
