// Package blame finds which place is wrong, and what was meant there.
//
// Inference reports the first clash that it meets, which may be far from its cause, and one cause may clash many
// times. This package uses inference as an oracle for the cheapest correction, after Loncaric and others, "A practical
// framework for type inference error explanation" (2016), and Pavlinovic and others, "Finding minimum type error sources" (2014).
//
//  1. It leaves out parts of the group that has errors, larger ones first, and infers again (search.go). A part
//     whose absence clears the most errors is a suspect. A suspect name leads on to its definition or its signature.
//  2. It proposes general edits at the suspects (the files edit_*.go), and tries them in the order of one table (costs.go).
//  3. The cheapest place is the cause, and the errors that it clears are shown as one (verdict.go).
//
// All of it is a function of the checked module, and is bounded by steps, so an incremental answer equals a fresh one.
package blame
