package syntax

import "testing"

// A treeTest is a text without errors, and its declarations as show prints them.
type treeTest struct{ text, tree string }

func checkTrees(t *testing.T, dialect Dialect, tests []treeTest) {
	t.Helper()
	for _, test := range tests {
		f := parseChecked(t, test.text, dialect)
		if got := show(f); got != test.tree || errorsOf(f) != nil {
			t.Errorf("%q\n got %s with the errors %+v\nwant %s", test.text, got, errorsOf(f), test.tree)
		}
	}
}

func TestDeclarations(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{"f x (y : ys) = a", "(Clause f [x (ParenPattern (InfixPattern [y ys] [:]))] [a])"},
		{
			"x `f` y | a, Just b <- c, let d = 1 = e | otherwise = g where g = 1",
			"(Clause f [x y] (Body [(Branch [a (BindStatement (ConstructorPattern Just [b]) c) (LetStatement [(Clause d [1])])] e) (Branch [otherwise] g)] [(Clause g [1])]))",
		},
		{"(f . g) x = a", "(Clause . [f g x] [a])"},
		{"(+) a b = c", "(Clause + [a b] [c])"},
		{"(x, y) | a = b", "(PatternBinding (TuplePattern [x y]) [(Branch [a] b)])"},
		{
			"f, (+) :: (Eq a, M.C b) => a -> [b] -> (a, ())",
			"(Signature [f +] (QualifiedType [(AppliedType Eq [a]) (AppliedType M.C [b])] (FunctionType a (FunctionType (ListType b) (TupleType [a ()])))))",
		},
		{"f :: Eq a => Ord b => a", "(Signature [f] (QualifiedType [(AppliedType Eq [a]) (AppliedType Ord [b])] a))"},
		{"f :: () => (,) a ((->) b) [] M.T", "(Signature [f] (AppliedType (,) [a (AppliedType -> [b]) [] M.T]))"},
		{"infixl 6 +, `f`; infixr `C`; infix 0x4 :+", "(Fixity 6 [+ f]) (Fixity 1 9 [C]) (Fixity 2 4 [:+])"},
		{
			"data (Eq a) => T a = A | B !a [a] | a :+ !a | T a `U` a | (:-) a deriving (Eq, M.C)",
			"(Data [(AppliedType Eq [a])] T [a] [(Constructor A) (Constructor B [(Field Strict a) (Field (ListType a))]) (Constructor :+ Infix [(Field a) (Field Strict a)]) (Constructor U Infix [(Field (AppliedType T [a])) (Field a)]) (Constructor :- [(Field a)])] [Eq M.C] [(DerivingClause [Eq M.C])])",
		},
		{
			"data T = T { a, b :: !Int, (+) :: a } | U {} deriving Eq",
			"(Data T [(Constructor T [(Field a Strict Int) (Field b Strict Int) (Field + a)]) (Constructor U)] [Eq] [(DerivingClause [Eq])])",
		},
		{"data Void", "(Data Void)"},
		{"newtype T = T Int", "(Data Newtype T [(Constructor T [(Field Int)])])"},
		{"type T a = a -> a", "(Synonym T [a] (FunctionType a a))"},
		{
			"class (A a) => B a where { infixl 4 +; f :: a; f = 1 }",
			"(Class [(AppliedType A [a])] B [a] [(Fixity 4 [+]) (Signature [f] a) (Clause f [1])])",
		},
		{
			"class A a where\n  a, b, c :: a\n  {-# MINIMAL a, (b | c) #-}",
			"(Class A [a] [(Signature [a b c] a)] [[a b] [a c]])",
		},
		{
			"instance A a => A [a] where { f :: a; f = 1 }",
			"(Instance (QualifiedType [(AppliedType A [a])] (AppliedType A [(ListType a)])) [(Signature [f] a) (Clause f [1])])",
		},
		{"instance {-# OVERLAPPING #-} A T", "(Instance (AppliedType A [T]) Overlaps 1)"},
		{"instance {- other -} {-# incoherent #-} A T", "(Instance (AppliedType A [T]) Overlaps 4)"},
		{"instance {-# INLINE #-} A T", "(Instance (AppliedType A [T]))"},
		{"default (Int, Double)", "(Default [Int Double])"},
		{
			"module M.N (f, T (..), U (A, b), (+), M.g, module O,) where",
			"(Header M.N [f (Item T AllMembers) (Item U [A b]) + M.g (Item Module O)])",
		},
		{
			"import A; import B (); import qualified C as D hiding (f, T (A)); import E qualified",
			"(Import A) (Import B (ItemList)) (Import C Qualified D Hiding [f (Item T [A])]) (Import E Qualified)",
		},
		{"import A (,); import B (f,)", "(Import A (ItemList)) (Import B [f])"},
	})
}

func TestExpressions(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{"f = g M.a (+) (M.+) M.C _ _a", "(Clause f [(Application g [M.a + M.+ M.C (Hole) _a])])"},
		{
			`f = [1_000, 0xF, 0o7, 1.5, 1e3, 'a', '\'', "\"\SOH\1114111"]`,
			`(Clause f [(List [1_000 0xF 0o7 1.5 1e3 'a' '\'' "\"\SOH\1114111"])])`,
		},
		{"f = -a * b `M.c` d : - e", "(Clause f [(Infix [(Negation a) b d (Negation e)] [* M.c :])])"},
		{
			"f = [(a +), (+ a), (a - b -), (`g` a), (- a), (-)]",
			"(Clause f [(List [(Section a +) (Section + a) (Section (Infix [a b] [-]) -) (Section g a) (Paren (Negation a)) -])])",
		},
		{
			"f = [(), (,,), (a, b), (, a), (a, , b)]",
			"(Clause f [(List [() (,,) (Tuple [a b]) (Tuple [nil a]) (Tuple [a nil b])])])",
		},
		{
			"f = [[a ..], [a, b ..], [a .. b], [a, b .. c], []]",
			"(Clause f [(List [(Sequence a) (Sequence a b) (Sequence a b) (Sequence a b c) (List)])])",
		},
		{
			"f = [a | b <- c, let d = 1, e]",
			"(Clause f [(Comprehension a [(BindStatement b c) (LetStatement [(Clause d [1])]) e])])",
		},
		{`f = \a (b, c) -> a + \d -> b`, "(Clause f [(Lambda [a (TuplePattern [b c])] (Infix [a (Lambda [d] b)] [+]))])"},
		{"f = a + if b then c else d + e", "(Clause f [(Infix [a (If b c (Infix [d e] [+]))] [+])])"},
		{
			"f = case a of { b | c -> d where { d = 1 }; _ -> e }",
			"(Clause f [(Case a [(Alternative b (Body [(Branch [c] d)] [(Clause d [1])])) (Alternative (Wildcard) [e])])])",
		},
		{`f = \case a -> b`, "(Clause f [(Case [(Alternative a [b])])])"},
		{"f = do { a <- b; let { c = 1 }; d }", "(Clause f [(Do [(BindStatement a b) (LetStatement [(Clause c [1])]) d])])"},
		{
			"f = g C { a = 1, M.b = 2 } r { a = 1 } { b = 2 }",
			"(Clause f [(Application g [(Record C [(FieldValue a 1) (FieldValue M.b 2)]) (Record (Record r [(FieldValue a 1)]) [(FieldValue b 2)])])])",
		},
		{
			"f = (a + b :: Num a => a)",
			"(Clause f [(Paren (Annotated (Infix [a b] [+]) (QualifiedType [(AppliedType Num [a])] a)))])",
		},
		{"f = a.b M.. c M.d", "(Clause f [(Infix [a b (Application c [M.d])] [. M..])])"},
		{"f = a --> b --| c ---- d", "(Clause f [(Infix [a b c] [--> --|])])"},
		{"f = a ! b!c ~ d", "(Clause f [(Infix [a b c d] [! ! ~])])"},
		{"f as qualified hiding forall = as", "(Clause f [as qualified hiding forall] [as])"},
	})
}

func TestPatterns(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{
			"f _ a@(C b) ~c !d = 1",
			"(Clause f [(Wildcard) (VariablePattern a (ParenPattern (ConstructorPattern C [b]))) (LazyPattern c) (BangPattern d)] [1])",
		},
		{`f 1 (-1) (-2.5) 'a' "b" = 1`, `(Clause f [1 (ParenPattern -1) (ParenPattern -2.5) 'a' "b"] [1])`},
		{
			"f [] [a, b] (a, b) () ((,) a b) = 1",
			"(Clause f [(ListPattern) (ListPattern [a b]) (TuplePattern [a b]) (ConstructorPattern ()) (ParenPattern (ConstructorPattern (,) [a b]))] [1])",
		},
		{
			"f (a : b `M.C` c) C {} C { a = b } ((:) a b) = 1",
			"(Clause f [(ParenPattern (InfixPattern [a b c] [: M.C])) (RecordPattern C) (RecordPattern C [(FieldPattern a b)]) (ParenPattern (ConstructorPattern : [a b]))] [1])",
		},
		{"a ! b = 1; a!b = 2; a !b = 3", "(Clause ! [a b] [1]) (Clause ! [a b] [2]) (Clause a [(BangPattern b)] [3])"},
	})
}

func TestSequenceTellsItsPartsApart(t *testing.T) {
	for text, want := range map[string][2]bool{"[a, b ..]": {true, false}, "[a .. b]": {false, true}} {
		clause := Parse("f = "+text, Haskell).Piece(0).Decls[0].(*Clause)
		sequence := clause.Body.Branches[0].Result.(*Sequence)
		if got := [2]bool{sequence.Then != nil, sequence.Limit != nil}; got != want {
			t.Errorf("%s has Then and Limit %v, want %v", text, got, want)
		}
	}
}
