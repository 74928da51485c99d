package report

import "sorrel/analysis/internal/types"

// The rules for deriving.
var (
	Underivable = &Rule{
		code: CodeBadDeriving, text: "`{0}` cannot be derived for this type",
		note: "Write an instance. Only a `newtype` can take any class from the type within it.",
	}
	NotStock = &Rule{
		code: CodeBadDeriving, text: "`{0}` has no stock way to be derived",
		note: "Those that have are `Eq`, `Ord`, `Enum`, `Bounded`, `Show`, `Read`, `Ix`, `Functor`, `Foldable`, `Traversable`, `Generic`, `Data` and `Lift`.",
	}
	DerivingEmpty       = &Rule{code: CodeBadDeriving, text: "`{0}` cannot be derived for a type with no constructors"}
	DerivingEnumeration = &Rule{code: CodeBadDeriving, text: "`{0}` can be derived only when no constructor has fields"}
	DerivingProduct     = &Rule{
		code: CodeBadDeriving, text: "`{0}` can be derived only when there is one constructor, or none has fields",
	}
	DerivingKind = &Rule{
		code: CodeBadDeriving, text: "`{0}` is for types of the kind `{1}`, which `{2}` does not have with any number of its arguments",
	}
	DerivingArity    = &Rule{code: CodeBadDeriving, text: "`{0}` needs {1} here, before the type that derives it"}
	DerivingMentions = &Rule{code: CodeBadDeriving, text: "`{0}` is derived for the type without its parameter `{1}`, so that cannot stand here"}
	DerivingNotData  = &Rule{code: CodeBadDeriving, text: "`{0}` can be derived only for a `data` or `newtype` whose constructors are all in scope"}
	DerivingNotNew   = &Rule{code: CodeBadDeriving, text: "`{0}` can be taken from the type within only for a `newtype`"}
	DerivingEta      = &Rule{
		code: CodeBadDeriving, text: "`{0}` cannot be taken from the type within, since that does not end in the last parameters of the `newtype`",
	}
	DerivingArgument = &Rule{code: CodeBadDeriving, text: "`{0}` cannot be derived, since `{1}` has the last parameter in the argument of a function"}
	DerivingFunction = &Rule{code: CodeBadDeriving, text: "`{0}` cannot be derived, since `{1}` has the last parameter within a function"}
	DerivingNotLast  = &Rule{
		code: CodeBadDeriving, text: "`{0}` cannot be derived, since `{1}` has the last parameter elsewhere than as the last argument of a type",
	}
	DerivingPolymorphic = &Rule{code: CodeBadDeriving, text: "`{0}` cannot be derived, since `{1}` has a polymorphic field"}
	DerivingHidden      = &Rule{code: CodeBadDeriving, text: "`{0}` cannot be derived, since `{1}` hides a type or has a context"}
	DerivingExistential = &Rule{
		code: CodeBadDeriving, text: "`{0}` cannot be derived in a clause, since `{1}` hides a type or has a context",
		note: "Try a declaration of its own: `deriving instance {0} ...`.",
	}
	BuiltInInstance = &Rule{code: CodeBadInstance, text: "the instances of `{0}` are built in, so none can be written"}
)

// The rules for role annotations.
var (
	LoneRoles    = &Rule{code: CodeMissingBinding, text: "this module declares no `data` or `newtype` called `{0}` for these roles"}
	RoleCount    = &Rule{code: CodeBadDeclaration, text: "`{0}` needs {1}, one for each of its parameters"}
	RoleTooLoose = &Rule{code: CodeBadDeclaration, text: "the fields of `{0}` need its parameter {1} to be at least `{2}`"}
)

// wordCoercion words a missing predicate of Coercible.
func (n NoInstance) wordCoercion(w *writer) {
	captured := w.unpack(n.Types)
	missing, wanted := captured[0], captured[1]
	sides := types.Predicate{Class: n.Missing, Type: missing}.Arguments()
	w.say(CodeNoInstance, "%s needs to coerce %s to %s, but they are not known to be represented alike",
		n.Origin.subject(), w.typ(sides[0]), w.typ(sides[1]))
	if !types.Same(missing, wanted) && n.Wanted.Is(n.Missing) {
		whole := types.Predicate{Class: n.Wanted, Type: wanted}.Arguments()
		w.note("It is needed to coerce %s to %s.", w.typ(whole[0]), w.typ(whole[1]))
	}
	switch {
	case sides[0].Con() != nil && sides[0].Con().Is(sides[1].Con()):
		w.note("An argument of %s has the role `nominal`, so it must stay the same.", code(sides[0].Con().Name.Text))
	case sides[0].Con() != nil && sides[1].Con() != nil:
		w.note("A `newtype` can be put on or taken off only where its constructor is in scope.")
	}
	w.point(n.Signature, "this type has no %s", code(w.printer.Predicate(types.Predicate{Class: n.Missing, Type: missing})))
}
