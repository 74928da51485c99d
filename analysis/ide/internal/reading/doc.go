// Package reading helps to read a document, and changes nothing: hover, signature help, the kinds of
// names, folds and selections.
package reading
