package report

// A Code names a kind of diagnostic. Users rely on codes, so none is ever
// renamed or removed. Each has an example in docs/diagnostics.md.
type Code string

// The codes of errors.
const (
	CodeAmbiguous        Code = "ambiguous"
	CodeAmbiguousName    Code = "ambiguous-name"
	CodeArity            Code = "arity"
	CodeBadCoercion      Code = "bad-coercion"
	CodeBadDeclaration   Code = "bad-declaration"
	CodeBadDeriving      Code = "bad-deriving"
	CodeBadInstance      Code = "bad-instance"
	CodeBadProject       Code = "bad-project" // of package internal/project
	CodeBrokenImport     Code = "broken-import"
	CodeCoercionCycle    Code = "coercion-cycle"
	CodeCycle            Code = "cycle"
	CodeDuplicate        Code = "duplicate"
	CodeDuplicateField   Code = "duplicate-field"
	CodeEncoding         Code = "encoding"
	CodeFixity           Code = "fixity"
	CodeHole             Code = "hole"
	CodeImportCycle      Code = "import-cycle"
	CodeInfiniteType     Code = "infinite-type"
	CodeKind             Code = "kind"
	CodeLimit            Code = "limit"
	CodeMismatch         Code = "mismatch"
	CodeMissingBinding   Code = "missing-binding"
	CodeMissingField     Code = "missing-field"
	CodeNeedsCoercion    Code = "needs-coercion"
	CodeNoInstance       Code = "no-instance"
	CodeNoRelation       Code = "no-relation"
	CodeNonDecreasing    Code = "non-decreasing"
	CodeNotCoregular     Code = "not-coregular"
	CodeNotExported      Code = "not-exported"
	CodeOverlap          Code = "overlap"
	CodeSyntax           Code = "syntax"
	CodeUnbound          Code = "unbound"
	CodeUnknownExtension Code = "unknown-extension"
	CodeUnknownModule    Code = "unknown-module"
	CodeUnsupported      Code = "unsupported"
)

// The codes that only warnings have.
const (
	CodeCoercionLoop        Code = "coercion-loop"
	CodeEmptySort           Code = "empty-sort"
	CodeIncoherentCoercions Code = "incoherent-coercions"
	CodeIncomplete          Code = "incomplete"
	CodeMaybeUnbound        Code = "maybe-unbound"
	CodeNarrowed            Code = "narrowed"
	CodeNeedsExtension      Code = "needs-extension"
	CodeRedundant           Code = "redundant"
	CodeSelfReference       Code = "self-reference"
	CodeMissingMethod       Code = "missing-method"
	CodeUnused              Code = "unused"
)
