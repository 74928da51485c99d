package report

// The rules for files and modules.
var (
	Undecodable        = &Rule{code: CodeEncoding, text: "{0}", note: "Save the file as UTF-8."}
	FileTooLarge       = &Rule{code: CodeLimit, text: "this file is larger than {0}, which is the most that Sorrel checks"}
	AddedFormInHaskell = &Rule{
		code: CodeUnsupported, text: "{0} are Sorrel, not Haskell",
		note: "Rename the file to end in `.srl` to use them.",
	}
	RecordInHaskell = &Rule{
		code: CodeUnsupported, text: AddedFormInHaskell.text,
		note: AddedFormInHaskell.note + " To compare two values, write `==`.",
	}
	AbsentName    = &Rule{code: CodeUnsupported, text: "Sorrel's `{0}` does not have `{1}`, which GHC's has"}
	UnknownModule = &Rule{
		code: CodeUnknownModule, text: "there is no module `{0}` in this project or in Sorrel's library",
		note: "What it might provide has an unknown type, and the rest of the file is checked.",
	}
	MisnamedModule = &Rule{
		code: CodeUnknownModule, text: "the file for `{0}` holds the module `{1}`",
		note: "Start that file with `module {0} where`.",
	}
	ImportCycle = &Rule{
		code: CodeImportCycle, text: "these modules import each other: {0}",
		note: "Move what they share into a module that imports none of them.",
	}
	NotExported   = &Rule{code: CodeNotExported, text: "the module `{0}` does not export `{1}`"}
	ImportedAlone = &Rule{code: CodeNotExported, text: "`{0}` is a constructor, so it is imported with its type: `{1}({0})`"}
	NotMember     = &Rule{code: CodeNotExported, text: "`{0}` has no constructor, field or method `{1}` here"}
	UnknownExport = &Rule{code: CodeUnbound, text: "the module `{0}` is exported, but not imported"}
	MainUndefined = &Rule{
		code: CodeMissingBinding, text: "the module `Main` does not define `main`",
		note: "Define it, or give the module another name if it is not a program.",
	}
	MainUnexported = &Rule{code: CodeNotExported, text: "the module `Main` does not export `main`", note: "Add `main` to this list."}
	ExportConflict = &Rule{
		code: CodeDuplicate, text: "two different things are exported as `{0}`, from `{1}` and from `{2}`",
	}
	UnusedImport     = &Rule{code: CodeUnused, warning: true, text: "nothing from `{0}` is used"}
	UnusedImportItem = &Rule{code: CodeUnused, warning: true, text: "`{0}` is imported, but not used"}
)

// The rules for bindings.
var (
	DefinedTwice = &Rule{code: CodeDuplicate, text: "`{0}` is defined twice", other: "the first definition"}
	ClausesApart = &Rule{
		code: CodeDuplicate, text: "`{0}` is defined twice", other: "the first definition",
		note: "The clauses of one function must follow each other, with no other declaration between them.",
	}
	BoundTwice = &Rule{
		code: CodeDuplicate, text: "`{0}` is bound twice in the same patterns", other: "the first `{0}`",
		note: "To test that two values are equal, give them different names and use a guard with `==`.",
	}
	SignedTwice = &Rule{code: CodeDuplicate, text: "`{0}` has two signatures", other: "the first signature"}
	FixedTwice  = &Rule{code: CodeDuplicate, text: "`{0}` has two fixity declarations", other: "the first one"}
	ClauseArity = &Rule{
		code: CodeArity, text: "this clause of `{0}` has {1}, but the first one has {2}", other: "the first clause",
		note: "A pattern with parts of its own, such as `(x:xs)` or `(Just x)`, needs parentheses.",
	}
	NameCutShort = &Rule{
		code: CodeUnbound, text: "this declares `{0}`, which is never used, while `{1}` is used but never declared",
		note: "Did you mean to declare `{1}`?",
	}
	LoneSignature = &Rule{code: CodeMissingBinding, text: "`{0}` has a signature, but no definition beside it"}
	LoneFixity    = &Rule{code: CodeMissingBinding, text: "`{0}` has a fixity, but no definition beside it"}
	BadPrecedence = &Rule{code: CodeFixity, text: "a precedence must be between 0 and 9"}
	MixedFixities = &Rule{
		code: CodeFixity, text: "`{0}` ({1}) and `{2}` ({3}) cannot stand side by side",
		note: "Add parentheses to say which applies first.", other: "the other operator",
	}
	ChainedComparison = &Rule{
		code: CodeFixity, text: MixedFixities.text, other: MixedFixities.other,
		note: "Comparisons do not chain. Join two with `&&`, as in `a < b && b < c`, or add parentheses.",
	}
	MixedNegation = &Rule{
		code: CodeFixity, text: "a minus sign cannot follow `{0}` ({1})",
		note: "Put the negative number in parentheses.",
	}
	LooseSection = &Rule{
		code: CodeFixity, text: "`{0}` ({1}) binds tighter than its operand, so this is not a section of it",
		note: "Put the operand in parentheses.",
	}
	LooseParameter = &Rule{
		code: CodeFixity, text: "`{0}` ({1}) binds tighter than this pattern, so it cannot be its parameter",
		note: "Put the pattern in parentheses.",
	}
	StrictTopLevel = &Rule{code: CodeSyntax, text: "a top-level binding cannot be strict"}
	UnusedLocal    = &Rule{code: CodeUnused, warning: true, text: "`{0}` is defined, but not used"}
)

// The rules for expressions and patterns.
var (
	EmptyDo         = &Rule{code: CodeSyntax, text: "this `do` block is empty", note: "Indent its statements further than the line that has the `do`."}
	UnfinishedDo    = &Rule{code: CodeSyntax, text: "the last statement of a `do` block must be an expression", note: "End the block with an action, such as `return ()`."}
	PatternArity    = &Rule{code: CodeArity, text: "`{0}` needs {1} in a pattern, but here it has {2}"}
	BareConstructor = &Rule{
		code: CodeArity, text: PatternArity.text,
		note: "A constructor and its arguments make one pattern only in parentheses, as in `(Just x)`.",
	}
	NotAField     = &Rule{code: CodeMissingField, text: "`{0}` is not the name of a field"}
	NoSuchField   = &Rule{code: CodeMissingField, text: "`{0}` has no field `{1}`"}
	NoCommonOwner = &Rule{code: CodeMissingField, text: "no constructor has all of the fields {0}"}
	FieldTwice    = &Rule{code: CodeDuplicateField, text: "the field `{0}` is given twice", other: "the first time"}
	StrictOmitted = &Rule{code: CodeMissingField, text: "`{0}` cannot be built without its strict fields"}
	FieldsOmitted = &Rule{
		code: CodeMissingField, warning: true, text: "this `{0}` has no value for {1}",
		note: "Using a field that has no value stops the program.",
	}
	AmbiguousMember = &Rule{
		code: CodeAmbiguous, text: "the type of `{0}` is ambiguous: nothing in it chooses the `{1}` instance that its recursion needs",
		note: "Give the functions that call each other signatures.", other: "this needs `{1}`",
	}
	ChainTooLong = &Rule{code: CodeLimit, text: "this chain of operators is too long to check"}
	TypeTooLarge = &Rule{code: CodeLimit, text: "the type here is too large to check"}
	Unsettled    = &Rule{
		code: CodeMismatch, text: "this definition needs a binding at a type that its own definition or its other uses rule out",
		note: "A binding with no arguments and no signature has one type for all its uses. Give it a signature.",
	}
	EmptySort = &Rule{
		code: CodeEmptySort, warning: true, text: "no type belongs to all of {0}, so `{1}` cannot be used",
		note: "A conversion such as `fromIntegral` or `round` may be missing.",
	}
)
