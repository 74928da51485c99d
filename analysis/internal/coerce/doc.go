// Package coerce is coercive subtyping: an order on base types, map functions that lift it, a
// solver for subtype constraints, and the terms that carry a value from a subtype to a supertype.
//
// It follows Traytel, "Extension of a type inference algorithm with coercive subtyping" (2010).
// The coercions and map functions that section 4.1 assumes are an [Order], and [Solve] runs the phases.
//
//	4.2.1  constraint generation: package infer, which makes a Constraint wherever a coercion may go
//	4.2.2  weak unification (definition 4.4): weaklyUnifiable
//	       rule 1, by the variances of a map function: simplifier.decompose
//	       rule 2, which gives a variable a constructor: simplifier.shape
//	       rules 3 and 4, and atomic constraints (definition 4.3): simplifier.step
//	4.3.1  the graph and its cycles: newConstraintGraph, withoutCycles
//	4.3.2  the first loop, for least upper bounds: resolver.raise
//	       the second, for greatest lower bounds: resolver.lower
//	       their repetition, which a crown needs: resolver.run
//	       the final step, which unifies a component that has no base type: Solve
//	4.4.1  insertion: package infer, at each place whose two types came out different
//	4.4.2  generation: Order.Term
//	5.3    classes: Problem.Sorts, which takes from each variable the base types that its classes forbid
//	6      orders that are no lattices: narrow.go looks ahead, and search.go decides the rest
//
// Where the thesis fails, Solve skips the constraint and goes on, so that one mistake hides no
// coercion elsewhere. Two things are not in the thesis: a let passes constraints outward
// (Solution.Outward), and widen.go moves a coercion to the operands of arithmetic that could overflow.
package coerce
