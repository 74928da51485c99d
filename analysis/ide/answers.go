package ide

// This file names the types of the answers, and their constants.

import "sorrel/analysis/ide/internal/answer"

// A Diagnostic is something wrong with a document.
//
// See [answer.Diagnostic].
type Diagnostic = answer.Diagnostic

// A Related is another place in the document that has a part in a diagnostic.
//
// See [answer.Related].
type Related = answer.Related

// Severity tells errors from warnings.
type Severity = answer.Severity

// The severities.
const (
	Error   = answer.Error
	Warning = answer.Warning
)

// An Action is a change that a user may pick. It has been tried on a copy of the
// document: it removes the diagnostics that it fixes, and causes no fault. It may uncover one that they hid.
//
// See [answer.Action].
type Action = answer.Action

// ActionKind tells actions apart.
type ActionKind = answer.ActionKind

// The kinds of action.
const (
	QuickFix = answer.QuickFix
	Rewrite  = answer.Rewrite
	FixAll   = answer.FixAll // for the whole document, and safe to run on saving
)

// A Change is the edits to one file.
//
// See [answer.Change].
type Change = answer.Change

// An ImplicitError lists the coercions that Explicit had to leave as they were.
//
// See [answer.ImplicitError].
type ImplicitError = answer.ImplicitError

// An Implicit is a coercion that cannot be written, as when its function is not exported.
//
// See [answer.Implicit].
type Implicit = answer.Implicit

// A Hint is a label that an editor shows within the text.
//
// See [answer.Hint].
type Hint = answer.Hint

// HintKind tells hints apart.
type HintKind = answer.HintKind

// The kinds of hint.
const (
	CoercionHint  = answer.CoercionHint  // the code before or after an expression that converts it
	DefaultHint   = answer.DefaultHint   // the type that defaulting chose for an expression
	SignatureHint = answer.SignatureHint // the type of a top-level binding that has no signature
	LocalHint     = answer.LocalHint     // the same for a binding in a `let` or `where`
)

// Completions are the names that could stand where one is being typed. They are
// only the best for what has been typed so far, so ask again when that changes.
//
// See [answer.Completions].
type Completions = answer.Completions

// A Completion is one name or keyword.
//
// See [answer.Completion].
type Completion = answer.Completion

// A Hover describes the part of a document under the pointer.
//
// See [answer.Hover].
type Hover = answer.Hover

// A Detail is a piece of code that holds for one use, such as the type or an instance there.
//
// See [answer.Detail].
type Detail = answer.Detail

// A CallHelp describes the function whose arguments are being written.
//
// See [answer.CallHelp].
type CallHelp = answer.CallHelp

// A Location is a span in any file, or in the library module at an analysis.LibraryPath.
//
// See [answer.Location].
type Location = answer.Location

// A Reference is a name that stands for the same thing as another.
//
// See [answer.Reference].
type Reference = answer.Reference

// A Symbol is something that a file declares.
//
// See [answer.Symbol].
type Symbol = answer.Symbol

// A Call is a caller or a callee, with the places in the caller that name the callee.
//
// See [answer.Call].
type Call = answer.Call

// Kind says what a name stands for, in a Symbol, a Completion or a Token.
type Kind = answer.Kind

// The kinds of name.
const (
	Variable     = answer.Variable
	Parameter    = answer.Parameter
	Function     = answer.Function
	Method       = answer.Method // of a class, or an overload
	Field        = answer.Field  // of a constructor, or the label of a record
	Constructor  = answer.Constructor
	Type         = answer.Type
	TypeVariable = answer.TypeVariable
	Class        = answer.Class // or a sort
	Instance     = answer.Instance
	RuleSet      = answer.RuleSet
	Law          = answer.Law
	Module       = answer.Module
	Keyword      = answer.Keyword
)

// A Token is a name with its kind, or a word that is a keyword only where it stands. It lies on one line.
//
// See [answer.Token].
type Token = answer.Token

// A Fold is a span of several lines that an editor may hide.
//
// See [answer.Fold].
type Fold = answer.Fold

// FoldKind tells folds apart.
type FoldKind = answer.FoldKind

// The kinds of fold.
const (
	CodeFold    = answer.CodeFold
	CommentFold = answer.CommentFold
	ImportsFold = answer.ImportsFold
)

// A Lens is something that a user may ask to run.
//
// See [answer.Lens].
type Lens = answer.Lens

// LensKind tells lenses apart.
type LensKind = answer.LensKind

// The kinds of lens.
const (
	ExampleLens  = answer.ExampleLens // a comment `-- >>> expression`
	LawLens      = answer.LawLens
	MainLens     = answer.MainLens
	PropertyLens = answer.PropertyLens // a function called `prop_...`, or a comment `-- prop> claim`
)
