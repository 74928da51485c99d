// Package infer takes one group of bindings in, and gives schemes, facts and problems out.
//
// A group is lowered to a tree of package hir, and first inferred without coercions. After a
// mismatch or a missing instance it is inferred again with subtype constraints (strategy.go).
// The result depends only on the group's own text and on the answers of its Environment.
// [Explain] also records the [Evidence] for each node, from which package elaborate works.
//
// # Kieburtz, "A type system for a declarative language" (1988)
//
// The paper's rules say which rule sets are well typed. This is where each is applied.
//
//	2            phyla, their order and their intersections: declare/phyla.go, and coerce.Inclusions
//	3            a sequent's type, which is that of a relation: checker.sequentShape
//	VAR-0        an unknown has one type in its rule: checker.termVariable
//	VAR-INST     which may lie within that of its place: checker.termVariable, and narrow.go for the test at run time
//	CONSTR-INST  a constructor stands in any phylum that has it: checker.matchAgainst
//	APP, PAIR    terms are checked as patterns are: checker.pattern
//	SEQUENT      checker.terms
//	HYPS, CON    a rule has the type of its conclusion: checker.sketch alone, then checker.rule within its set
//	COMB-1       a rule joins a relation if their types have a least upper bound: checker.join
//	COMB-2       and otherwise starts one: checker.introduceRules
//	USE, 4.1     a premise or query picks the one relation that it fits: checker.fit, checker.settlePremises
//	POLY-INST    checker.use
//	SET'         each relation is generalized (4.2): checker.generalize
package infer
