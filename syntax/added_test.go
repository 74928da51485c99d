package syntax

import (
	"slices"
	"testing"
)

func TestAddedForms(t *testing.T) {
	checkTrees(t, Sorrel, []treeTest{
		{
			"coercion M.f :: (a -> b) -> T a -> T b",
			"(Coercion M.f (FunctionType (FunctionType a b) (FunctionType (AppliedType T [a]) (AppliedType T [b]))))",
		},
		{
			"overload (+++) :: (Ord a, eq :: a -> a, (M.+) :: a) => a",
			"(Overload +++ (QualifiedType [(AppliedType Ord [a]) (LabelledType eq (FunctionType a a)) (LabelledType M.+ a)] a))",
		},
		{
			"instance M.eq :: (eq :: a) => [a] = f where f = 1",
			"(OverloadInstance M.eq (QualifiedType [(LabelledType eq a)] (ListType a)) (Body [f] [(Clause f [1])]))",
		},
		{"instance (+) :: T | a = b", "(OverloadInstance + T [(Branch [a] b)])"},
		{"sort A; sort B < C, M.D; sort E < (F, G)", "(Sort A) (Sort B [C M.D]) (Sort E [F G])"},
		{
			"syntax T ::= A Int [T] | B | T :+ T",
			"(Phylum T [(Constructor A [(Field Int) (Field (ListType T))]) (Constructor B) (Constructor :+ Infix [(Field T) (Field T)])])",
		},
		{
			"rules R where\n  a : b, _ |- C c, -1 where\n    M.L {[] |- e, v}\n    let z = 1\n    z > 1\n    a |- b\n  () |- y",
			"(RuleSet R [(Rule (Sequent [(Infix [a b] [:]) (Hole)] [(Application C [c]) (Negation 1)]) [(Sequent M.L [(List)] [e v]) (LetStatement [(Clause z [1])]) (Infix [z 1] [>]) (Sequent [a] [b])]) (Rule (Sequent [()] [y]))])",
		},
		{"rules R where", "(RuleSet R)"},
		{"law a x y: f x = y : z", "(Law a [x y] (Application f [x]) (Infix [y z] [:]))"},
		{"class A a where\n  law b: c = d\n  law :: a", "(Class A [a] [(Law b [] c d) (Signature [law] a)])"},
		{"f = [v | R {a |- b, c}]", "(Clause f [(Comprehension v [(Sequent R [a] [b c])])])"},
		{
			"f = [(x = 1, y = 2), (x = 1 | p), (|)]",
			"(Clause f [(List [(Row [(FieldValue x 1) (FieldValue y 2)]) (Row [(FieldValue x 1)] p) (Row)])])",
		},
		{
			"f (x = a, y = _ | rest) (|) = 1",
			"(Clause f [(RowPattern [(FieldPattern x a) (FieldPattern y (Wildcard))] rest) (RowPattern)] [1])",
		},
		{
			"f :: (x :: Int, y :: a -> a | r) -> (| r) -> (|) -> (x :: a)",
			"(Signature [f] (FunctionType (RowType [(LabelledType x Int) (LabelledType y (FunctionType a a))] r) (FunctionType (RowType r) (FunctionType (RowType) (RowType [(LabelledType x a)])))))",
		},
		{
			`f :: r \ x => (s \ y, Eq a) => a`,
			"(Signature [f] (QualifiedType [(Lacks r x) (Lacks s y) (AppliedType Eq [a])] a))",
		},
		{"f :: A & T b & C -> D", "(Signature [f] (FunctionType (Intersection [A (AppliedType T [b]) C]) D))"},
		{
			"f = g #x (#y) [#z] + #é a",
			"(Clause f [(Infix [(Application g [(Selector x) (Paren (Selector y)) (List [(Selector z)])]) (Application (Selector é) [a])] [+])])",
		},
		{"f = g\t#x\n {- a -}\n #y #Ä", "(Clause f [(Infix [(Application g [(Selector x) (Selector y)]) Ä] [#])])"},
		{"f = do\n  #x a\n  #y b", "(Clause f [(Do [(Application (Selector x) [a]) (Application (Selector y) [b])])])"},
		{
			"f = [a#b, (a)#b, a # b, a #B, a ## b, a.#b]",
			"(Clause f [(List [(Infix [a b] [#]) (Infix [(Paren a) b] [#]) (Infix [a b] [#]) (Infix [a B] [#]) (Infix [a b] [##]) (Infix [a b] [.#])])])",
		},
	})
}

func TestHaskellKeepsItsMeaning(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{"f = g #x (#y)", "(Clause f [(Infix [g (Application x [(Section # y)])] [#])])"},
		{
			"sort xs = 1; sort A = 2; sort (x : xs) | a = 3; sort < b = 4",
			"(Clause sort [xs] [1]) (Clause sort [(ConstructorPattern A)] [2]) (Clause sort [(ParenPattern (InfixPattern [x xs] [:]))] [(Branch [a] 3)]) (Clause < [sort b] [4])",
		},
		{
			"law x y = 1; law (x : xs) = 2; law : xs = 3",
			"(Clause law [x y] [1]) (Clause law [(ParenPattern (InfixPattern [x xs] [:]))] [2]) (PatternBinding (InfixPattern [law xs] [:]) [3])",
		},
		{
			"rules = 1; rules A | b = c where d = e",
			"(Clause rules [1]) (Clause rules [(ConstructorPattern A)] (Body [(Branch [b] c)] [(Clause d [e])]))",
		},
		{
			"syntax A = 1; syntax@A = 2",
			"(Clause syntax [(ConstructorPattern A)] [1]) (PatternBinding (VariablePattern syntax (ConstructorPattern A)) [2])",
		},
		{
			"overload, coercion :: sort; overload a = 1; coercion :: a",
			"(Signature [overload coercion] sort) (Clause overload [a] [1]) (Signature [coercion] a)",
		},
		{"class A a where { law, sort :: a; law x = 1 }", "(Class A [a] [(Signature [law sort] a) (Clause law [x] [1])])"},
		{
			"a |- b = [c | d |- e]; a & b = a & b; a # b = a#b",
			"(Clause |- [a b] [(Comprehension c [(Infix [d e] [|-])])]) (Clause & [a b] [(Infix [a b] [&])]) (Clause # [a b] [(Infix [a b] [#])])",
		},
		{
			"data T = T ::= T; f (a ::= b) = a ::= b",
			"(Data T [(Constructor ::= Infix [(Field T) (Field T)])]) (Clause f [(ParenPattern (InfixPattern [a b] [::=]))] [(Infix [a b] [::=])])",
		},
		{
			"f = rules `sort` law { syntax = overload }",
			"(Clause f [(Infix [rules (Record law [(FieldValue syntax overload)])] [sort])])",
		},
		{
			"f = [a | C {} <- b, C { c = d } == e]",
			"(Clause f [(Comprehension a [(BindStatement (RecordPattern C) b) (Infix [(Record C [(FieldValue c d)]) e] [==])])])",
		},
	})
}

func TestAdditions(t *testing.T) {
	for text, want := range map[string][]string{
		"sort xs = [x | x <- xs, a |- x]":       nil,
		"coercion f :: A & B -> C":              {"`coercion` declarations: coercion f :: A & B -> C"},
		"overload f :: (g :: a) => a":           {"`overload` declarations: overload f :: (g :: a) => a"},
		"instance f :: A = (|)":                 {"instances of overloaded names: instance f :: A = (|)"},
		"sort A":                                {"`sort` declarations: sort A"},
		"syntax A ::= B":                        {"`syntax` declarations: syntax A ::= B"},
		"rules R where a |- b where S {a |- b}": {"`rules` declarations: rules R where a |- b where S {a |- b}"},
		"class C a where law l: a = b":          {"`law` declarations: law l: a = b"},
		"f = [v | R {(|) |- v}]":                {"queries of rule sets: R {(|) |- v}"},
		"f (a = b) = (c = (d = 1))":             {"extensible records: (a = b)", "extensible records: (c = (d = 1))"},
		`f :: (g :: a, r \ x) => (| r) -> A & B`: {
			"predicates on overloaded names: g :: a", `extensible records: r \ x`, "extensible records: (| r)", "intersection types: A & B",
		},
	} {
		for _, dialect := range []Dialect{Sorrel, Haskell} {
			piece := parseChecked(t, text, dialect).Piece(0)
			var got []string
			for _, addition := range piece.Additions {
				got = append(got, addition.Form+": "+Location{piece, addition.Span}.Text())
			}
			if !slices.Equal(got, want) || piece.Errors != nil {
				t.Errorf("%s has %q and the errors %+v, want %q", text, got, piece.Errors, want)
			}
		}
	}
}

func TestTurnstileHasItsSpan(t *testing.T) {
	rule := Parse("rules R where a, b |- c", Sorrel).Piece(0).Decls[0].(*RuleSet).Rules[0]
	if got, want := rule.Conclusion.Turnstile, (Span{19, 21}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
