package types

import "slices"

// Coercible is the class of the pairs of types whose values are represented alike.
// The library declares it too, so compare a class with this one by Is.
var Coercible = NewClass(Name{"Data.Coerce", "Coercible"}, Unknown, Unknown)

// A Role says what must hold of two arguments for a constructor's applications to them to be Coercible.
type Role uint8

// The roles.
const (
	Phantom          Role = iota // nothing
	Representational             // they are Coercible
	Nominal                      // they are the same
)

// Role returns that of a parameter.
func (c *Con) Role(parameter int) Role {
	switch usage := c.usage(parameter); {
	case usage&identifies != 0:
		return Nominal
	case usage != 0:
		return Representational
	}
	return Phantom
}

// String returns the role as it is written.
func (r Role) String() string { return [...]string{"phantom", "representational", "nominal"}[r] }

// Annotate gives the parameters of a type the least roles that they may have. It comes before InferUsages.
func (d *Data) Annotate(roles []Role) {
	isInferred := len(d.Constructors) > 0 && !slices.ContainsFunc(d.Constructors, (*Constructor).IsExistential)
	d.Con.usages = make([]Usage, len(roles))
	for i, role := range roles {
		d.Con.usages[i] = [...]Usage{Representational: Produces, Nominal: identifies}[role]
		if !isInferred {
			d.Con.usages[i] |= anyUsage
		}
	}
}
