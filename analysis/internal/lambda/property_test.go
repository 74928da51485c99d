package lambda

// This file judges unifiers by evaluation, which shares no code with the package's reduction.

import (
	"cmp"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/internal/types"
	"sorrel/internal/testing/seeded"
)

// A value is a function, or a name applied to values.
type value struct {
	function  func(value) value
	name      string
	arguments []value
}

func (v value) apply(argument value) value {
	if v.function != nil {
		return v.function(argument)
	}
	return value{name: v.name, arguments: append(slices.Clip(v.arguments), argument)}
}

func evaluate(t *Term, from int, env map[*Atom]value) value {
	if from < len(t.Binders) {
		return value{function: func(argument value) value {
			inner := map[*Atom]value{}
			maps.Copy(inner, env)
			inner[t.Binders[from]] = argument
			return evaluate(t, from+1, inner)
		}}
	}
	result, ok := env[t.Head]
	if !ok {
		result = value{name: cmp.Or(t.Head.Name, "?")}
	}
	for _, argument := range t.Arguments {
		result = result.apply(evaluate(argument, 0, env))
	}
	return result
}

func (v value) text(depth int) string {
	if v.function != nil {
		variable := fmt.Sprint("x", depth)
		return `(\` + variable + " -> " + v.function(value{name: variable}).text(depth+1) + ")"
	}
	words := []string{v.name}
	for _, argument := range v.arguments {
		words = append(words, argument.text(depth))
	}
	return phrase(words)
}

func phrase(words []string) string {
	if len(words) == 1 {
		return words[0]
	}
	return "(" + strings.Join(words, " ") + ")"
}

func show(t *Term) string { return evaluate(t, 0, nil).text(0) }

// long returns the η-long normal form of a value. It checks the types too, given that of each name.
func (v value) long(t *types.Type, typeOf map[string]*types.Type, depth int) string {
	if parameter, result, ok := t.Arrow(); ok {
		name := fmt.Sprint("x", depth)
		typeOf[name] = parameter
		return `(\` + name + " -> " + v.apply(value{name: name}).long(result, typeOf, depth+1) + ")"
	}
	parameters, result := typeOf[v.name].Parameters()
	if len(parameters) != len(v.arguments) || !types.Same(result, t) {
		return "ill-typed"
	}
	words := []string{v.name}
	for i, argument := range v.arguments {
		words = append(words, argument.long(parameters[i], typeOf, depth))
	}
	return phrase(words)
}

var signature = []*Atom{
	constant("a", tau), constant("b", tau), constant("p", sigma), constant("s", endo),
	constant("test", types.Function(tau, sigma)), constant("pick", types.Curried([]*types.Type{sigma, tau}, tau)),
	constant("fix", types.Function(endo, tau)),
}

// random returns a term of a type. It leaves some functions η-short.
func random(r *rand.Rand, t *types.Type, atoms []*Atom, depth int) *Term {
	if parameter, result, ok := t.Arrow(); ok {
		x := &Atom{Kind: Bound, Type: parameter}
		return under([]*Atom{x}, random(r, result, append(slices.Clip(atoms), x, x), depth)).Contract(r.IntN(2) * 9)
	}
	for {
		head := atoms[r.IntN(len(atoms))]
		if parameters, result := head.Type.Parameters(); types.Same(result, t) && (depth > 0 || len(parameters) == 0) {
			arguments := make([]*Term, len(parameters))
			for i, parameter := range parameters {
				arguments[i] = random(r, parameter, atoms, depth-1)
			}
			return head.Term(arguments...)
		}
	}
}

// randomProblem returns a pair with its unknowns, and whether it was made to have a unifier.
func randomProblem(r *rand.Rand) (p Problem, unknowns []*Atom, solvable bool) {
	unknowns = []*Atom{
		unknown("X", tau), unknown("F", endo), unknown("G", types.Function(sigma, tau)),
		unknown("H", types.Curried([]*types.Type{endo, tau}, tau)), unknown("P", sigma),
	}
	t, atoms := []*types.Type{tau, endo}[r.IntN(2)], slices.Concat(signature, unknowns, unknowns)
	pair := Pair{random(r, t, atoms, 3), random(r, t, atoms, 2)}
	if solvable = r.IntN(2) == 0; solvable {
		var values []*Term
		for _, u := range unknowns {
			values = append(values, random(r, u.Type, signature, 1))
		}
		pair.Right = NewBudget(1<<20).substitute(pair.Left, replacing(unknowns, values, nil))
	}
	// Where P stands only below G, the two need only agree on a type.
	p = newProblem(pair)
	g, argument := unknowns[2], unknowns[4]
	if !slices.ContainsFunc([]*Term{pair.Left, pair.Right}, func(side *Term) bool {
		return side.Any(func(use *Term) bool {
			takes := slices.ContainsFunc(use.Arguments, func(a *Term) bool { return a.Head == argument })
			return takes != (use.Head == g)
		})
	}) && !solvable {
		argument.Type = p.Solver.Graph.Fresh()
		g.Type = types.Function(argument.Type, tau)
	}
	return p, unknowns, solvable
}

// ground returns the values of the unknowns under a unifier. Each one that is left
// ignores its arguments, which solves all flex-flex pairs.
func ground(unifier Unifier, unknowns []*Atom, typeOf map[string]*types.Type) map[*Atom]value {
	open, env := map[*Atom]value{}, map[*Atom]value{}
	for _, u := range unknowns {
		solution := unifier.Apply(u.Term())
		solution.Any(func(use *Term) bool {
			if use.Head.Kind == Unknown {
				parameters, result := use.Head.Type.Parameters()
				ignoring := value{name: "any" + new(types.Printer).Type(result)}
				typeOf[ignoring.name] = result
				for range parameters {
					rest := ignoring
					ignoring = value{function: func(value) value { return rest }}
				}
				open[use.Head] = ignoring
			}
			return false
		})
		env[u] = evaluate(solution, 0, open)
	}
	return env
}

func TestUnifiersUnify(t *testing.T) {
	r, counts := seeded.Random(t), map[string]int{}
	typeOf := map[string]*types.Type{}
	for _, c := range signature {
		typeOf[c.Name] = c.Type
	}
	for range seeded.Trials(2000) {
		p, unknowns, solvable := randomProblem(r)
		pair, budget, found := p.Pairs[0], NewBudget(5000), 0
		stated := show(pair.Left) + " = " + show(pair.Right)
		hasVariable := unknowns[4].Type.Form() == types.Variable
		for unifier := range p.Unifiers(budget) {
			env := ground(unifier, unknowns, typeOf)
			if budget.Spent() {
				break
			}
			left := evaluate(pair.Left, 0, env).long(pair.Left.Type(), typeOf, 0)
			right := evaluate(pair.Right, 0, env).long(pair.Left.Type(), typeOf, 0)
			if left != right || strings.Contains(left, "ill-typed") {
				t.Fatalf("%s: a unifier gives %s and %s", stated, left, right)
			}
			for _, left := range unifier.FlexFlex {
				if counts["flex-flex pairs"]++; left.Left.Head.Kind != Unknown || left.Right.Head.Kind != Unknown {
					t.Fatalf("%s: a pair that is left has a rigid side", stated)
				}
			}
			if hasVariable && unknowns[4].Type.Form() != types.Variable {
				counts["type projections"]++
			}
			if counts["unifiers"]++; found == 8 {
				break
			}
			found++
		}
		if solvable && found == 0 && !budget.Spent() {
			t.Fatalf("%s has a unifier, but the search ended with none", stated)
		}
	}
	t.Log(counts)
	for _, kind := range []string{"unifiers", "flex-flex pairs", "type projections"} {
		if counts[kind] < 20 {
			t.Errorf("the problems gave only %d %s", counts[kind], kind)
		}
	}
}
