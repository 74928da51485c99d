// Package overload decides predicates with instances, for classes, overloads, sorts and rows alike.
//
// # Blott, "An Approach to Overloading with Polymorphism" (1991)
//
// An `over` declaration is a types.Class, an `inst` declaration is an [Instance], and the instance
// bindings of a type context are a [Table] together with the givens of a [Solver].
//
//	2.3, 3.4   the translation: package elaborate, which asks Select for the instance of a predicate
//	3.3        algorithm O: package infer, where each use of a name raises the predicates of its scheme
//	6.2.1      algorithm R: Solver.Reduce, which matches and never unifies
//	6.2.2      R runs before each generalization, the first of the two ways there; Minimize drops duplicates
//	6.3.1      R has one result: Registry.File leaves out an overload's instance that overlaps another
//	6.3.2      R ends: package declare refuses a context that is not smaller than its head
//	8.1        ambiguity: package infer finds the variables, and Solver.Default may choose their types
//	9.4, 10.3  superclasses, and hierarchies of overloads: Entails
//
// [Solver.Improve] is not in the thesis. It is the one step that binds variables, and does so only
// where a class says that some of its arguments determine others, or for an equality. GHC's rules for
// instances that overlap are in choose.go. The equations of type families are instances too, and
// [Solver.Normalize] rewrites with them and with the given equalities.
//
// # Nipkow, "Order-Sorted Polymorphism in Isabelle" (1992), section 3.1
//
// Nipkow's variables carry sorts. Here a sort is a class with no methods, and a variable's sort is
// the predicates on it. A declaration `t : (w)s` is an Instance with w as its context.
//
//	s ≤ s'        types.Class.Implies
//	D(t, s)       the instances filed under s, which are those of s and all below it: Instance.keys
//	coregularity  Table.coregular finds each Conflict, where D(t, s) has no greatest element
//	dom(t, s)     choose, which takes the instance that subsumes the others
//	glb(s, s')    both predicates are kept; Table.Disjoint tells whether any type has both
//	W(τ, s)       Solver.Reduce, at the end of a let and not within unification
//
// Since a variable may have several sorts, regularity and downward completeness need no check.
package overload
