package eval

// This file has the primitives on extensible records. A record is a constructor
// whose fields are each label's number and then its value, in the order of the numbers.

import "slices"

func recordNatives() map[string]native {
	return map[string]native{
		"FieldSelect": func(in invocation) value {
			fields, i := in.findLabel()
			return fields[i+1]
		},
		"FieldRemove": func(in invocation) value {
			fields, i := in.findLabel()
			return construct(0, slices.Concat(fields[:i], fields[i+2:])...)
		},
		"FieldAdd": func(in invocation) value {
			fields, i := in.findLabel()
			return construct(0, slices.Concat(fields[:i], []value{in.value(0), in.lazy(2)}, fields[i:])...)
		},
	}
}

// findLabel takes a label and a record, and returns where the label is or belongs.
func (in invocation) findLabel() (fields []value, index int) {
	label, fields := in.value(0).n, in.value(1).fields()
	for index < len(fields) && fields[index].n < label {
		index += 2
	}
	return fields, index
}
