// Package assist proposes changes to a document: fixes for its diagnostics, rewrites, formatting, and the
// hints that can be written into it. Package trial tries an action before it is offered.
package assist
