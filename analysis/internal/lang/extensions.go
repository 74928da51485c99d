package lang

// This file lists the extensions of GHC up to 9.14.

// The extensions that Sorrel has.
var (
	AllowAmbiguousTypes        = supported("AllowAmbiguousTypes", "Allows signatures with variables that only a type application can decide.")
	BangPatterns               = supported("BangPatterns", "Allows `!p`, which evaluates a value before it is matched.")
	BinaryLiterals             = supported("BinaryLiterals", "Allows literals such as `0b101`.")
	BlockArguments             = supported("BlockArguments", "Allows `do`, `case`, `if`, `let` and lambdas as arguments without parentheses.")
	CUSKs                      = supported("CUSKs", "Takes the kind of a fully annotated type from its head.")
	ConstrainedClassMethods    = supported("ConstrainedClassMethods", "Allows a method to constrain only the variables of its class.")
	ConstraintKinds            = supported("ConstraintKinds", "Allows synonyms for constraints, and variables that stand for them.")
	DatatypeContexts           = supported("DatatypeContexts", "Allows a context on a data type, as in `data Eq a => T a`.")
	DefaultSignatures          = supported("DefaultSignatures", "Allows `default f :: T`, a narrower type for a method's default.")
	DeriveAnyClass             = supported("DeriveAnyClass", "Derives any class, as an instance without methods.")
	DeriveDataTypeable         = supported("DeriveDataTypeable", "Derives `Data` and `Typeable`.")
	DeriveFoldable             = supported("DeriveFoldable", "Derives `Foldable`.")
	DeriveFunctor              = supported("DeriveFunctor", "Derives `Functor`.")
	DeriveGeneric              = supported("DeriveGeneric", "Derives `Generic` and `Generic1`.")
	DeriveLift                 = supported("DeriveLift", "Derives `Lift`.")
	DeriveTraversable          = supported("DeriveTraversable", "Derives `Traversable`.")
	DerivingStrategies         = supported("DerivingStrategies", "Allows `stock`, `newtype` and `anyclass` after `deriving`, and several clauses.")
	DerivingVia                = supported("DerivingVia", "Allows `deriving C via T`, which reuses the instance of another type.")
	DisambiguateRecordFields   = supported("DisambiguateRecordFields", "Lets the constructor decide which field a label means.")
	DoAndIfThenElse            = supported("DoAndIfThenElse", "Allows `then` and `else` in the column of a `do` block.")
	EmptyCase                  = supported("EmptyCase", "Allows a `case` without alternatives.")
	EmptyDataDecls             = supported("EmptyDataDecls", "Allows a data type without constructors.")
	EmptyDataDeriving          = supported("EmptyDataDeriving", "Derives instances for data types without constructors.")
	ExistentialQuantification  = supported("ExistentialQuantification", "Allows `forall` and a context on a constructor.")
	ExplicitForAll             = supported("ExplicitForAll", "Allows `forall a.` in types.")
	ExplicitNamespaces         = supported("ExplicitNamespaces", "Allows `type` in import and export lists.")
	ExtendedDefaultRules       = supported("ExtendedDefaultRules", "Chooses default types as GHCi does.")
	FieldSelectors             = supported("FieldSelectors", "Makes a function of each record field.")
	FlexibleContexts           = supported("FlexibleContexts", "Allows any types as the arguments of a constraint.")
	FlexibleInstances          = supported("FlexibleInstances", "Allows any types in the head of an instance.")
	FunctionalDependencies     = supported("FunctionalDependencies", "Allows `| a -> b` on a class: one parameter determines another.")
	GADTSyntax                 = supported("GADTSyntax", "Allows `data T where`, with a signature for each constructor.")
	GADTs                      = supported("GADTs", "Allows constructors with contexts and result types of their own.")
	GeneralizedNewtypeDeriving = supported("GeneralizedNewtypeDeriving", "Derives any class for a newtype from the instance of the type inside.")
	HexFloatLiterals           = supported("HexFloatLiterals", "Allows literals such as `0x1.8p1`.")
	ImplicitPrelude            = supported("ImplicitPrelude", "Imports `Prelude` unless the module does.")
	ImplicitStagePersistence   = supported("ImplicitStagePersistence", "Lets splices and quotes use names from any stage.")
	ImportQualifiedPost        = supported("ImportQualifiedPost", "Allows `import M qualified`.")
	IncoherentInstances        = supported("IncoherentInstances", "Treats every instance as `INCOHERENT`.")
	InstanceSigs               = supported("InstanceSigs", "Allows signatures in instances.")
	KindSignatures             = supported("KindSignatures", "Allows kinds to be written, as in `(f :: Type -> Type)`.")
	LambdaCase                 = supported("LambdaCase", "Allows `\\case`.")
	ListTuplePuns              = supported("ListTuplePuns", "Writes the types of lists and tuples like their values.")
	MonoLocalBinds             = supported("MonoLocalBinds", "Does not generalize a local binding that uses local variables.")
	MonomorphismRestriction    = supported("MonomorphismRestriction", "Gives a binding without parameters or a signature one type for each constrained variable.")
	MultiParamTypeClasses      = supported("MultiParamTypeClasses", "Allows classes with any number of parameters.")
	MultiWayIf                 = supported("MultiWayIf", "Allows `if | guard -> a | guard -> b`.")
	NPlusKPatterns             = supported("NPlusKPatterns", "Allows patterns such as `(n + 1)`.")
	NamedFieldPuns             = supported("NamedFieldPuns", "Allows `C {x}` for `C {x = x}`.")
	NamedWildCards             = supported("NamedWildCards", "Makes `_a` in a type a wildcard with a name.")
	NegativeLiterals           = supported("NegativeLiterals", "Reads `-1` as one literal.")
	NondecreasingIndentation   = supported("NondecreasingIndentation", "Allows a nested `do` block in the column of the block around it.")
	NumericUnderscores         = supported("NumericUnderscores", "Allows literals such as `1_000_000`.")
	OverlappingInstances       = supported("OverlappingInstances", "Treats every instance as `OVERLAPS`.")
	OverloadedStrings          = supported("OverloadedStrings", "Gives string literals any type of the class `IsString`.")
	PackageImports             = supported("PackageImports", "Allows `import \"package\" M`.")
	PatternGuards              = supported("PatternGuards", "Allows `p <- e` and `let` in guards.")
	PatternSynonyms            = supported("PatternSynonyms", "Allows `pattern P x = p`, a name for a pattern.")
	PolyKinds                  = supported("PolyKinds", "Allows variables in kinds, and infers the most general kinds.")
	PostfixOperators           = supported("PostfixOperators", "Allows the section `(a !)` of an operator with one parameter.")
	RankNTypes                 = supported("RankNTypes", "Allows `forall` and contexts inside types.")
	RebindableSyntax           = supported("RebindableSyntax", "Makes literals, `if` and `do` use the functions that are in scope.")
	RecordWildCards            = supported("RecordWildCards", "Allows `C {..}`, which stands for all the fields.")
	RelaxedPolyRec             = supported("RelaxedPolyRec", "Allows different contexts in mutually recursive bindings.")
	RoleAnnotations            = supported("RoleAnnotations", "Allows `type role`, which limits `coerce`.")
	Safe                       = supported("Safe", "Declares that the module uses no unsafe feature.")
	ScopedTypeVariables        = supported("ScopedTypeVariables", "Brings the variables of a `forall` into scope in the body, and allows signatures in patterns.")
	StandaloneDeriving         = supported("StandaloneDeriving", "Allows `deriving instance C T`.")
	StandaloneKindSignatures   = supported("StandaloneKindSignatures", "Allows `type T :: K`.")
	StarIsType                 = supported("StarIsType", "Reads `*` as the kind `Type`.")
	Strict                     = supported("Strict", "Makes bindings, parameters and fields strict unless they are marked with `~`.")
	StrictData                 = supported("StrictData", "Makes fields strict unless they are marked with `~`.")
	TraditionalRecordSyntax    = supported("TraditionalRecordSyntax", "Allows records with braces.")
	Trustworthy                = supported("Trustworthy", "Declares that the module's interface is safe.")
	TupleSections              = supported("TupleSections", "Allows tuples with gaps, such as `(,1)`.")
	TypeApplications           = supported("TypeApplications", "Allows `f @T`, which gives a type argument.")
	TypeFamilies               = supported("TypeFamilies", "Allows type and data families, which are functions on types.")
	TypeOperators              = supported("TypeOperators", "Allows operators as the names of types.")
	TypeSynonymInstances       = supported("TypeSynonymInstances", "Allows synonyms in the head of an instance.")
	UndecidableInstances       = supported("UndecidableInstances", "Allows instances whose resolution may not end.")
	UnicodeSyntax              = supported("UnicodeSyntax", "Allows `∷`, `⇒`, `→`, `←`, `∀` and `★`.")
	Unsafe                     = supported("Unsafe", "Declares that the module is not safe.")
	ViewPatterns               = supported("ViewPatterns", "Allows `(f -> p)`, which matches the result of a function.")
)

// The extensions that Sorrel lacks.
var (
	AlternativeLayoutRule             = unsupported("AlternativeLayoutRule", "Lays out blocks by another algorithm.")
	AlternativeLayoutRuleTransitional = unsupported("AlternativeLayoutRuleTransitional", "Makes the alternative layout algorithm more lenient.")
	ApplicativeDo                     = unsupported("ApplicativeDo", "Lets a `do` block need only `Applicative` where it can.")
	Arrows                            = unsupported("Arrows", "Allows `proc`, the notation for arrows.")
	CApiFFI                           = unsupported("CApiFFI", "Allows the calling convention `capi`.")
	CPP                               = unsupported("CPP", "Runs the C preprocessor over the module.")
	DataKinds                         = unsupported("DataKinds", "Allows constructors and literals as types.")
	DeepSubsumption                   = unsupported("DeepSubsumption", "Compares polymorphic types under arrows too.")
	DuplicateRecordFields             = unsupported("DuplicateRecordFields", "Allows several records of a module to share a label.")
	ExplicitLevelImports              = unsupported("ExplicitLevelImports", "Allows `splice` and `quote` on imports.")
	ExtendedLiterals                  = unsupported("ExtendedLiterals", "Allows literals such as `1#Int8`.")
	ForeignFunctionInterface          = unsupported("ForeignFunctionInterface", "Allows `foreign` declarations.")
	GHCForeignImportPrim              = unsupported("GHCForeignImportPrim", "Allows the calling convention `prim`.")
	ImplicitParams                    = unsupported("ImplicitParams", "Allows dynamically bound parameters, such as `?x`.")
	ImpredicativeTypes                = unsupported("ImpredicativeTypes", "Allows polymorphic types as the arguments of types.")
	InterruptibleFFI                  = unsupported("InterruptibleFFI", "Allows foreign calls that can be interrupted.")
	JavaScriptFFI                     = unsupported("JavaScriptFFI", "Allows the calling convention `javascript`.")
	LexicalNegation                   = unsupported("LexicalNegation", "Makes a minus sign that touches its operand bind tightest.")
	LiberalTypeSynonyms               = unsupported("LiberalTypeSynonyms", "Checks types only after their synonyms are expanded.")
	LinearTypes                       = unsupported("LinearTypes", "Allows `a %1 -> b`.")
	MagicHash                         = unsupported("MagicHash", "Allows names and literals that end in `#`.")
	MonadComprehensions               = unsupported("MonadComprehensions", "Gives comprehensions any monad.")
	MultilineStrings                  = unsupported("MultilineStrings", "Allows strings in triple quotes.")
	NamedDefaults                     = unsupported("NamedDefaults", "Allows `default C (T)` for any class.")
	NumDecimals                       = unsupported("NumDecimals", "Lets a literal such as `1e6` be an integer.")
	OrPatterns                        = unsupported("OrPatterns", "Allows `(p; q)`, which matches either.")
	OverloadedLabels                  = unsupported("OverloadedLabels", "Allows `#x`, a value of the class `IsLabel`.")
	OverloadedLists                   = unsupported("OverloadedLists", "Gives list literals and patterns any type of the class `IsList`.")
	OverloadedRecordDot               = unsupported("OverloadedRecordDot", "Allows `r.x` for a field.")
	OverloadedRecordUpdate            = unsupported("OverloadedRecordUpdate", "Allows updates such as `r {a.b = x}`.")
	ParallelArrays                    = unsupported("ParallelArrays", "Allows `[: a, b :]`.")
	ParallelListComp                  = unsupported("ParallelListComp", "Allows `[a | x <- xs | y <- ys]`, which zips.")
	PartialTypeSignatures             = unsupported("PartialTypeSignatures", "Accepts wildcards in signatures, and infers what they stand for.")
	QualifiedDo                       = unsupported("QualifiedDo", "Allows `M.do`, which uses the operators of a module.")
	QuantifiedConstraints             = unsupported("QuantifiedConstraints", "Allows `forall` and `=>` inside constraints.")
	QuasiQuotes                       = unsupported("QuasiQuotes", "Allows `[quoter| text |]`.")
	RecursiveDo                       = unsupported("RecursiveDo", "Allows `mdo` and `rec`.")
	RelaxedLayout                     = unsupported("RelaxedLayout", "Relaxes the alternative layout algorithm.")
	RequiredTypeArguments             = unsupported("RequiredTypeArguments", "Allows `forall a ->`, a type argument that must be given.")
	StaticPointers                    = unsupported("StaticPointers", "Allows `static e`.")
	TemplateHaskell                   = unsupported("TemplateHaskell", "Allows splices, which run code at compile time.")
	TemplateHaskellQuotes             = unsupported("TemplateHaskellQuotes", "Allows quotes, such as `[| e |]` and `'f`.")
	TransformListComp                 = unsupported("TransformListComp", "Allows `then` and `group by` in comprehensions.")
	TypeAbstractions                  = unsupported("TypeAbstractions", "Allows `@a` in patterns and in the heads of declarations.")
	TypeData                          = unsupported("TypeData", "Allows `type data`, whose constructors are types.")
	TypeFamilyDependencies            = unsupported("TypeFamilyDependencies", "Allows injectivity annotations on type families.")
	TypeInType                        = unsupported("TypeInType", "Turns on `DataKinds`, `PolyKinds` and `KindSignatures`.")
	UnboxedSums                       = unsupported("UnboxedSums", "Allows `(# a | #)`.")
	UnboxedTuples                     = unsupported("UnboxedTuples", "Allows `(# a, b #)`.")
	UndecidableSuperClasses           = unsupported("UndecidableSuperClasses", "Allows cycles among superclasses.")
	UnliftedDatatypes                 = unsupported("UnliftedDatatypes", "Allows data types whose values are always evaluated.")
	UnliftedFFITypes                  = unsupported("UnliftedFFITypes", "Allows unlifted types in foreign declarations.")
	UnliftedNewtypes                  = unsupported("UnliftedNewtypes", "Allows newtypes of unlifted types.")
)

// synonyms has the older and other spellings.
var synonyms = map[string]Extension{
	"DoRec": RecursiveDo, "GeneralisedNewtypeDeriving": GeneralizedNewtypeDeriving, "NullaryTypeClasses": MultiParamTypeClasses,
	"PatternSignatures": ScopedTypeVariables, "PolymorphicComponents": RankNTypes, "Rank2Types": RankNTypes, "RecordPuns": NamedFieldPuns,
}

// obsolete has the names that GHC accepts and ignores.
var obsolete = []string{"AutoDeriveTypeable", "MonadFailDesugaring", "MonoPatBinds"}

// implied has what turning an extension on turns on as well.
var implied = map[Extension][]Extension{
	DeriveTraversable:         {DeriveFunctor, DeriveFoldable},
	DerivingVia:               {DerivingStrategies},
	DuplicateRecordFields:     {DisambiguateRecordFields},
	ExistentialQuantification: {ExplicitForAll},
	FlexibleInstances:         {TypeSynonymInstances},
	FunctionalDependencies:    {MultiParamTypeClasses},
	GADTs:                     {MonoLocalBinds, GADTSyntax},
	ImpredicativeTypes:        {RankNTypes},
	LiberalTypeSynonyms:       {ExplicitForAll},
	MultiParamTypeClasses:     {ConstrainedClassMethods},
	ParallelArrays:            {ParallelListComp},
	PolyKinds:                 {KindSignatures},
	QuantifiedConstraints:     {ExplicitForAll},
	RankNTypes:                {ExplicitForAll},
	RecordWildCards:           {DisambiguateRecordFields},
	ScopedTypeVariables:       {ExplicitForAll},
	Strict:                    {StrictData},
	TemplateHaskell:           {TemplateHaskellQuotes},
	TypeFamilies:              {ExplicitNamespaces, KindSignatures, MonoLocalBinds},
	TypeFamilyDependencies:    {TypeFamilies},
	TypeInType:                {DataKinds, PolyKinds},
	TypeOperators:             {ExplicitNamespaces},
	UnliftedDatatypes:         {DataKinds, StandaloneKindSignatures},
}

// excluded has what turning an extension on turns off.
var excluded = map[Extension]Extension{RebindableSyntax: ImplicitPrelude, StandaloneKindSignatures: CUSKs, ExplicitLevelImports: ImplicitStagePersistence}

// The editions.
var (
	common = Set{}.with(ImplicitPrelude, StarIsType, MonomorphismRestriction, TraditionalRecordSyntax, FieldSelectors,
		ListTuplePuns, ImplicitStagePersistence)
	since2010 = common.with(EmptyDataDecls, ForeignFunctionInterface, PatternGuards, DoAndIfThenElse, RelaxedPolyRec)

	haskell98   = common.with(CUSKs, DatatypeContexts, NPlusKPatterns, NondecreasingIndentation)
	haskell2010 = since2010.with(CUSKs, DatatypeContexts)
	ghc2021     = since2010.with(BangPatterns, BinaryLiterals, ConstrainedClassMethods, ConstraintKinds, DeriveDataTypeable,
		DeriveFoldable, DeriveFunctor, DeriveGeneric, DeriveLift, DeriveTraversable, EmptyCase, EmptyDataDeriving,
		ExistentialQuantification, ExplicitForAll, ExplicitNamespaces, FlexibleContexts, FlexibleInstances, GADTSyntax,
		GeneralizedNewtypeDeriving, HexFloatLiterals, ImportQualifiedPost, InstanceSigs, KindSignatures, MultiParamTypeClasses,
		NamedFieldPuns, NamedWildCards, NumericUnderscores, PolyKinds, PostfixOperators, RankNTypes, ScopedTypeVariables,
		StandaloneDeriving, StandaloneKindSignatures, TupleSections, TypeApplications, TypeOperators, TypeSynonymInstances)
	ghc2024 = ghc2021.with(DataKinds, DerivingStrategies, DisambiguateRecordFields, GADTs, LambdaCase, MonoLocalBinds, RoleAnnotations)

	editions = map[string]Set{"Haskell98": haskell98, "Haskell2010": haskell2010, "GHC2021": ghc2021, "GHC2024": ghc2024}
)
