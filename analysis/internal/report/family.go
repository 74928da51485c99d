package report

import "sorrel/analysis/internal/types"

// The rules for families and equalities.
var (
	NotAFamily       = &Rule{code: CodeBadInstance, text: "a {0} instance must start with the name of a {0} family"}
	ClosedFamily     = &Rule{code: CodeBadInstance, text: "`{0}` is a closed family, so all its equations stand in its declaration"}
	AssociatedFamily = &Rule{code: CodeBadInstance, text: "`{0}` belongs to a class, so this must stand in an instance of that"}
	NotAssociated    = &Rule{code: CodeBadInstance, text: "`{0}` is not a family of the class `{1}`"}
	ForeignEquation  = &Rule{code: CodeBadDeclaration, text: "this should be an equation of `{0}`"}
	CallInHead       = &Rule{
		code: CodeBadInstance, text: "a type family cannot stand in the head of an instance or equation",
		note: "Write the type that it gives, or use a variable and an equality in the context.",
	}
	EqualityInstance    = &Rule{code: CodeBadInstance, text: "`~` is built in, and can have no instance"}
	EquationAgainstHead = &Rule{code: CodeBadInstance, text: "the instance is for `{0}`, but this is for `{1}`"}
	UndecidableEquation = &Rule{
		code: CodeNonDecreasing, text: "a family here is applied to another, or to no less than on the left, so using this might never end",
		note: UndecidableContext.note,
	}
	FamilyLacksParameter = &Rule{code: CodeBadDeclaration, text: "the family `{0}` has none of the parameters of its class"}
	FamilyDefaultTwice   = &Rule{code: CodeDuplicate, text: "the family `{0}` has a default already"}
	SpecialFamilyDefault = &Rule{code: CodeBadDeclaration, text: "the arguments of a family's default must be distinct variables"}
	MissingFamily        = &Rule{code: CodeMissingMethod, warning: true, text: "this instance of `{0}` does not define the type `{1}`"}
	OnlyInCalls          = &Rule{
		code: CodeAmbiguous, text: "`{0}` occurs only within a type family, so no use could choose it",
		note: "A family may give the same type for several arguments.",
	}
	StandaloneDataInstance = &Rule{
		code: CodeUnsupported, warning: true, text: "Sorrel does not support `deriving instance` for an instance of a data family",
		note: "Use a `deriving` clause, or write the methods.",
	}
	RecursiveEquality = &Rule{
		code: CodeUnsupported, warning: true, text: "Sorrel does not support an equality that makes a type a part of itself",
		note: "Where it is assumed, that type is not checked.",
	}
)

// The rules for default signatures.
var (
	LoneDefaultSignature = &Rule{code: CodeMissingBinding, text: "`{0}` has a default signature, but no default"}
	DefaultAgainstMethod = &Rule{
		code: CodeMismatch, text: "the default signature of `{0}` may differ from its own only in the context",
		note: "Its own type is `{1}`.",
	}
)

// noteStuck explains the first of some types that is a call, and reports whether there is one.
func (w *writer) noteStuck(sides ...*types.Type) bool {
	for _, side := range sides {
		if family, _, ok := side.Call(); ok {
			w.note("%s is a type family, and no equation of it is known to fit %s.", code(family.Name.Text), w.typ(side))
			return true
		}
	}
	return false
}

// NeedsUndecidableInstances reports whether that extension lifts a rule.
func (r *Rule) NeedsUndecidableInstances() bool {
	return r == UndecidableContext || r == CoveredByContext || r == UndecidableEquation
}
