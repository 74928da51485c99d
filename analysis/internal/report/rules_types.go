package report

// The rules for types as they are written.
var (
	UnboundTypeVariable = &Rule{
		code: CodeUnbound, text: "the type variable `{0}` is not in scope",
		note: "The names of types start with a capital letter, and a variable must be a parameter on the left of the `=`.",
	}
	ClassAsType = &Rule{
		code: CodeKind, text: "`{0}` is a class, not a type",
		note: "To accept any type in the class, write `{0} a => ...` and use `a` here.",
	}
	TypeAsClass          = &Rule{code: CodeKind, text: "`{0}` is a type, not a class"}
	BadAssertion         = &Rule{code: CodeKind, text: "a class and its types should stand here, as in `Eq a`"}
	TooFewTypeArguments  = &Rule{code: CodeKind, text: "`{0}` needs {1} here, but it is given {2}"}
	TooManyTypeArguments = &Rule{code: CodeKind, text: "`{0}` takes {1} here, but it is given {2}"}
	WrongKind            = &Rule{code: CodeKind, text: "this type has kind `{0}`, but one of kind `{1}` is needed here"}
	ConcreteAssertion    = &Rule{
		code: CodeBadDeclaration, text: "a sort, an overload or a row can be assumed only of type variables",
		note: "Constrain the variables inside this type instead, or leave the constraint out.",
	}
	AmbiguousSignature = &Rule{
		code: CodeAmbiguous, text: "`{0}` is constrained, but does not occur in the type, so no use could choose it",
	}
)

// The rules for data types, synonyms and classes.
var (
	CyclicSynonym = &Rule{
		code: CodeCycle, text: "the synonym `{0}` is defined in terms of itself",
		note: "A recursive type needs `data` or `newtype`.",
	}
	CyclicClass          = &Rule{code: CodeCycle, text: "`{0}` is its own superclass"}
	BadNewtype           = &Rule{code: CodeBadDeclaration, text: "a `newtype` has exactly one constructor, with one field that is not strict", note: "Use `data` instead."}
	FieldTypes           = &Rule{code: CodeMismatch, text: "the field `{0}` has different types in different constructors", other: "its first type"}
	BadSuperclass        = &Rule{code: CodeBadDeclaration, text: "an overload cannot be a superclass"}
	MethodLacksParameter = &Rule{
		code: CodeAmbiguous, text: "the type of this method does not mention `{0}`, so no use could choose an instance",
	}
	PatternMethod = &Rule{code: CodeBadDeclaration, text: "a method cannot be defined by a pattern binding"}
	DefaultTwice  = &Rule{code: CodeDuplicate, text: "a module has at most one `default` declaration", other: "the first one"}
	BadDefault    = &Rule{code: CodeBadDeclaration, text: "a default type must be in the class `Num`"}
)

// The rules for instances.
var (
	InstanceTwice = &Rule{
		code: CodeOverlap, text: "the instance `{0}` overlaps `{1}`, from {2}", other: "the other instance",
		note: "No type may have two instances to choose from.",
	}
	RivalInstances = &Rule{
		code: CodeOverlap, text: "two imported modules each have an instance for `{0}`",
		note: "Instances come with every import, so keep just one of them.",
	}
	HiddenMethod = &Rule{
		code: CodeUnbound, text: "the method `{0}` is not in scope, so this instance cannot define it",
		note: "Import it along with its class.",
	}
	NonDecreasing = &Rule{
		code: CodeNonDecreasing, text: "this constraint is no smaller than the instance, so using it might never end",
	}
	InstanceFixity = &Rule{code: CodeBadInstance, text: "a fixity cannot be declared in an instance"}
	MissingMethods = &Rule{code: CodeMissingMethod, warning: true, text: "this instance of `{0}` does not define {1}"}
)

// The rules for coercions.
var (
	BadCoercion = &Rule{
		code: CodeBadCoercion, text: "this type is not that of a coercion",
		note: "A coercion goes between two types without arguments, as in `Bool -> Int`, or maps over one constructor, as in `(a -> b) -> T a -> T b`.",
	}
	SearchTooLong = &Rule{
		code: CodeLimit, text: "there are too many ways to place the coercions here",
		note: "Annotate some of the expressions, or give the binding a signature.",
	}
	MapTwice      = &Rule{code: CodeBadCoercion, text: "`{0}` already has the map function `{1}`"}
	CoercionCycle = &Rule{
		code: CodeCoercionCycle, text: "this coercion would close the cycle {0}",
		note: "Coercions must all lead one way, so that there is a least type to choose.",
	}
	CoercionLoop = &Rule{
		code: CodeCoercionLoop, warning: true, text: "the coercion `{0}` is inserted here, in code that `{0}` itself runs",
		note: "So it may call itself for ever. Take the value apart first, or write the call out if you mean it.", other: "its definition",
	}
	IncoherentCoercions = &Rule{
		code: CodeIncoherentCoercions, warning: true,
		text: "there are two shortest ways from `{0}` to `{1}`: {2} and {3}",
		note: "The first is used. Declare a direct coercion to settle it.",
	}
)
