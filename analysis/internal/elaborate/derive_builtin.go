package elaborate

// This file writes the methods of the instances that the solver makes up.

import (
	"strings"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/types"
)

// builtInInstance returns the one instance that stands for all those made for a class and a shape of type.
func (p *Program) builtInInstance(made *overload.Instance) *overload.Instance {
	key, t := made.Class.Name.Text, made.Scheme.Body
	if con := t.Con(); con != nil {
		key += " " + con.Name.Module + " " + con.Name.Text
	}
	if _, isRecord := t.Row(); isRecord {
		key += " " + strings.Join(labelsOf(t), " ")
	}
	if p.records[key] == nil {
		p.records[key] = made
	}
	return p.records[key]
}

// builtInDerivation returns how to write a method, or nil if the class's default serves.
func builtInDerivation(class *types.Class, method string) func(deriver) term {
	if class.Name == overload.TypeableName {
		return deriver.representation
	}
	return recordDerivation(method)
}

// representation is the method of Typeable.
func (d deriver) representation() term {
	home := overload.TypeableName.Module
	call := func(name string, of *types.Type, arguments ...term) term {
		return d.callNamed(types.Name{Module: home, Text: name}, types.Apply(d.libraryType(home, "RepOf"), of), arguments...)
	}
	if row, isRecord := d.head.Row(); isRecord {
		fields, _ := types.Fields(row)
		labels := make([]term, len(fields))
		for i, field := range fields {
			labels[i] = text(field.Label)
		}
		whole := call("recordRep", d.head, d.list(types.List(types.String), labels...))
		for _, field := range fields {
			whole = call("applicationRep", d.head, whole, call("representation", field.Type))
		}
		return whole
	}
	if function, argument, ok := d.head.Split(); ok {
		return call("applicationRep", d.head, call("representation", function), call("representation", argument))
	}
	name := d.head.Con().Name
	return call("constructorRep", d.head, text(name.Text), text(name.Module))
}
