// Package edit writes code into a file. It knows three things, for all that make up code:
//
//   - Parentheses. An expression has a Shape, and needs them if its Place does not admit that. A Wrapper puts code around one.
//   - Imports. A Speller writes a name as it is in scope, and has an Importer add what is missing.
//   - Layout. A Layout adds and removes the items of a block, and a Sheet moves text of several lines to another column.
//
// It returns edits and text. Whether they are sound is for the caller to try.
package edit
