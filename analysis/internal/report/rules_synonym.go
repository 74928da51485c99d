package report

// PositionalWildcard is the rule against `C {..}`, where C has no labels.
var PositionalWildcard = &Rule{code: CodeMissingField, text: "`{0}` has no named fields for `..` to stand for"}

// The rules for pattern synonyms.
var (
	UnmatchedParameter = &Rule{code: CodeUnbound, text: "`{0}` is a parameter of `{1}`, but the pattern does not bind it"}
	ForeignBuilder     = &Rule{code: CodeBadDeclaration, text: "this is a clause of `{0}`, but those after `where` must define `{1}`"}
	EmptyBuilder       = &Rule{code: CodeBadDeclaration, text: "this `where` has no clause that builds `{0}`"}
	RecursiveSynonym   = &Rule{
		code: CodeCycle, text: "the pattern synonym `{0}` is defined by itself",
		note: "It may go through a view pattern whose function has a signature.",
	}
	NotInvertible = &Rule{
		code: CodeBadDeclaration, text: "`{0}` is defined with `=`, but this part of its pattern does not say what to build",
		note: "Write `<-` for a synonym that only matches, and add `where` with clauses if it should build too.",
	}
	MatchesOnly = &Rule{
		code: CodeBadDeclaration, text: "the pattern synonym `{0}` only matches, so it cannot build a value",
		note: "Define it with `=`, or add `where` with the clauses that build it.",
	}
	BundledWrongly   = &Rule{code: CodeMismatch, text: "`{0}` does not match values of `{1}`, so it cannot be exported with that type"}
	ImportedAsType   = &Rule{code: CodeNotExported, text: "`{0}` is a pattern synonym, so it is imported as `pattern {0}`"}
	SynonymOutOfView = &Rule{
		code: CodeUnsupported, warning: true, text: "Sorrel cannot update the field `{0}` unless its pattern synonym `{1}` is in scope",
	}
	ProvidingSynonym = &Rule{
		code: CodeUnsupported, warning: true, text: "Sorrel does not support pattern synonyms that hide types or provide constraints",
		note: "The uses of this one are not checked.",
	}
)
