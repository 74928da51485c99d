package answer

import "sorrel/syntax"

// A Hover describes the part of a document under the pointer.
type Hover struct {
	Span      syntax.Span
	Signature string // code: the most general type of a name, or a type's declaration
	Details   []Detail
	Doc       string
	Origin    string // the module that it is imported from, if any
}

// A Detail is a piece of code that holds for one use, such as the type or an instance there.
type Detail struct {
	Label, Code string
}

// A CallHelp describes the function whose arguments are being written.
type CallHelp struct {
	Signature  string
	Parameters []syntax.Span // within Signature
	Active     int           // the index of the parameter at the cursor
	Doc        string
}
