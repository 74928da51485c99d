package report

// The rules for overloads and sorts.
var (
	NotAnOverload = &Rule{
		code: CodeBadDeclaration, text: "`{0}` is not an overload",
		note: "Only a name that is declared with `overload` can have instances or stand in a context.",
	}
	CyclicOverload = &Rule{code: CodeCycle, text: "the overload `{0}` requires itself"}
	ClassAboveSort = &Rule{
		code: CodeBadDeclaration, text: "`{0}` is a class, so it cannot be above a sort",
		note: "A sort carries no code, and so could not provide the methods.",
	}
	NotCoregular = &Rule{
		code: CodeNotCoregular, text: "this instance and `{0}` both give `{1}`, and neither is more general", other: "the other instance",
		note: "Adding `instance {2}` would settle it.",
	}
	RecordInstance = &Rule{code: CodeOverlap, text: "a record is in `{0}` already, when its fields are"}
)

// The rules for phyla, rule sets and laws.
var (
	FieldsGivenTwice = &Rule{
		code: CodeDuplicate, text: "the fields of `{0}` are given twice", other: "the first time",
		note: "To share a constructor with another phylum, write just its name.",
	}
	LabelInPhylum     = &Rule{code: CodeBadDeclaration, text: "the fields of a phylum's constructor have no labels"}
	TooManyPhyla      = &Rule{code: CodeLimit, text: "this module has more than 256 phyla, counting their intersections"}
	NotAPhylum        = &Rule{code: CodeKind, text: "only phyla can be joined with `&`"}
	EmptyIntersection = &Rule{code: CodeKind, text: "these phyla have no constructor in common"}
	NotATerm          = &Rule{
		code: CodeSyntax, text: "a sequent relates terms, which have only constructors, literals and variables",
		note: "Compute the value in a `let`, and put its name here.",
	}
	NotARuleSet   = &Rule{code: CodeNoRelation, text: "`{0}` is not a rule set"}
	RuleSetAsType = &Rule{code: CodeKind, text: "`{0}` is a rule set, not a type or a class"}
)
