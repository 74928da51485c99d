// Package types is the type graph: nodes, ranks, unification, schemes and printing.
//
// A type is a graph, not a tree, and every operation here visits a shared node
// once. Kinds are types too, built from Star and Function.
//
// It follows Rémy, "Extension of ML Type System with a Sorted Equational Theory on Types" (1992).
//
// # Ranks (section 2)
//
// The paper's judgements carry the number of lets around a term, and each variable has a rank.
// Here that number is [Graph.Rank], which [Graph.Enter] and [Graph.Leave] move. Rule GEN-LET
// quantifies the variables of the next rank, with no look at the environment: [Graph.Generalize].
//
// # Unification (sections 3.2 and 3.3)
//
// A multi-equation is a set of nodes that [Type.Resolve] leads to one. The paper rewrites a system
// of them in any order. [Graph.Unify] solves one equation at once, and takes it back if it fails.
//
//	FUSE        Graph.merge joins two variables, at the lower of their ranks; Graph.bind gives one a type
//	DECOMPOSE   Graph.decompose
//	COLLISION   the Clash that Graph.decompose returns
//	OCCUR       Graph.admit, at each binding; the paper waits until a let
//	PROPAGATE   Graph.admit, which lowers the ranks in a type to that of its variable
//	REALIZE     Apply, which gives a new node the highest rank of its parts; later that is only a bound
//	MUTATE      Type.unfold for synonyms, and Graph.unifyRows for rows
//
// # Inference (section 4)
//
// Package infer walks the terms. Of the rules of lemma 14, VAR is [Graph.Instantiate], APP and FUN
// use [Graph.SplitArrow], and LET is Enter, Leave and Generalize.
//
// # Theories (section 5)
//
// An abbreviation (5.2) is a node of the form [Alias], made by [Fold] and unfolded only when
// unification must. Records (5.3) are in row.go, and the sorts of their rows are [Lacks] predicates.
//
// # Beyond the paper
//
// [Rigid] variables check signatures, [Unknown] stands for what an error hides, and shared
// variables (shared.go) serve the monomorphism restriction. A `forall` within a type is in polytype.go,
// type families are in family.go, and equalities and constraints as types in constraint.go.
package types
