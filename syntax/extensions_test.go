package syntax

import (
	"slices"
	"strings"
	"testing"
)

// extensionTests have a text, the extensions that it uses, and its tree.
var extensionTests = []struct{ text, uses, tree string }{
	{
		"f :: forall a (b :: * -> *) {c} {d :: K}. Eq a => a",
		"ExplicitForAll KindSignatures",
		"(Signature [f] (QualifiedType [(AppliedType Eq [a])] a (Forall [(TypeBinder a) (TypeBinder b (FunctionType * *)) (TypeBinder c Inferred) (TypeBinder d K Inferred)])))",
	},
	{
		"f :: (forall a. Show a => a -> a) -> forall b.b",
		"ExplicitForAll RankNTypes",
		"(Signature [f] (FunctionType (QualifiedType [(AppliedType Show [a])] (FunctionType a a) (Forall [(TypeBinder a)])) (QualifiedType b (Forall [(TypeBinder b)]))))",
	},
	{
		"f :: Proxy (a :: Type) -> Proxy (Maybe :: K) -> (x :: Int)",
		"KindSignatures",
		"(Signature [f] (FunctionType (AppliedType Proxy [(KindedType a Type)]) (FunctionType (AppliedType Proxy [(KindedType Maybe K)]) (RowType [(LabelledType x Int)]))))",
	},
	{
		"f :: (a ~ b, c `M.T` d) => a :+: F b + (:+:) c",
		"TypeFamilies TypeOperators",
		"(Signature [f] (QualifiedType [(InfixType [a b] [~]) (InfixType [c d] [M.T])] (InfixType [a (AppliedType F [b]) (AppliedType :+: [c])] [:+: +])))",
	},
	{
		"f :: _ -> _a",
		"",
		"(Signature [f] (FunctionType (WildcardType) _a))",
	},
	{
		"data T (f :: K) a :: K",
		"EmptyDataDecls KindSignatures",
		"(Data T [f a] [K nil] K)",
	},
	{
		"data a :+: b = L a | forall c. Show c => c :* a | Eq a => R {x :: ~a} | a ~ b => S",
		"ExistentialQuantification StrictData TypeFamilies TypeOperators",
		"(Data :+: [a b] [(Constructor L [(Field a)]) (Constructor :* Infix [(Field c) (Field a)] (Forall [(TypeBinder c)]) [(AppliedType Show [c])]) (Constructor R [(Field x a Lazy)] [(AppliedType Eq [a])]) (Constructor S [(InfixType [a b] [~])])])",
	},
	{
		"data T a where\n  A, B :: forall a. Eq a => !a -> Int -> T a\n  C :: {x, y :: a} -> T a\n  deriving Eq",
		"ExplicitForAll GADTSyntax",
		"(Data T [a] [(Constructor A [(Field Strict a) (Field Int)] (Forall [(TypeBinder a)]) [(AppliedType Eq [a])] (AppliedType T [a])) (Constructor B [(Field Strict a) (Field Int)] (Forall [(TypeBinder a)]) [(AppliedType Eq [a])] (AppliedType T [a])) (Constructor C [(Field x a) (Field y a)] (AppliedType T [a]))] [Eq] GADT [(DerivingClause [Eq])])",
	},
	{
		"newtype T = T Int deriving stock (Eq) deriving newtype (MonadState S) deriving anyclass C deriving D via U a deriving E",
		"DerivingStrategies DerivingVia",
		"(Data Newtype T [(Constructor T [(Field Int)])] [Eq MonadState C D E] [(DerivingClause 1 [Eq]) (DerivingClause 2 [(AppliedType MonadState [S])]) (DerivingClause 3 [C]) (DerivingClause 4 [D] (AppliedType U [a])) (DerivingClause [E])])",
	},
	{
		"x = 1\nderiving instance Eq a => Eq (T a)\nderiving newtype instance {-# OVERLAPS #-} C T\nderiving via (U a) instance C T",
		"DerivingStrategies DerivingVia StandaloneDeriving",
		"(Clause x [1]) (StandaloneDeriving (QualifiedType [(AppliedType Eq [a])] (AppliedType Eq [(AppliedType T [a])]))) (StandaloneDeriving 2 3 (AppliedType C [T])) (StandaloneDeriving 4 (AppliedType U [a]) (AppliedType C [T]))",
	},
	{
		"type T :: forall k. k -> *\ntype role T nominal _ phantom\ntype (f + g) a = f a",
		"ExplicitForAll RoleAnnotations StandaloneKindSignatures TypeOperators",
		"(KindSignature T (QualifiedType (FunctionType k *) (Forall [(TypeBinder k)]))) (RoleAnnotation T [1 0 3]) (Synonym + [f g a] (AppliedType f [a]))",
	},
	{
		"type family F (a :: K) :: K where\n  F [_] = A\n  forall a. F a = B",
		"ExplicitForAll KindSignatures TypeFamilies",
		"(Family F [a] [K] K Closed [(TypeInstance (AppliedType F [(ListType (WildcardType))]) A) (TypeInstance (Forall [(TypeBinder a)]) (AppliedType F [a]) B)])",
	},
	{
		"data family D a :: K\ndata instance D [a] = A a deriving Eq\nnewtype instance D T = B T\ntype instance F A = B",
		"TypeFamilies",
		"(Family Data D [a] K) (DataInstance (AppliedType D [(ListType a)]) (Data D [(Constructor A [(Field a)])] [Eq] [(DerivingClause [Eq])])) (DataInstance (AppliedType D [T]) (Data Newtype D [(Constructor B [(Field T)])])) (TypeInstance (AppliedType F [A]) B)",
	},
	{
		"class C a b | a -> b, b -> where\n  type F a\n  type G a :: K\n  type F a = a\n  data D a\n  default f :: a",
		"DefaultSignatures FunctionalDependencies MultiParamTypeClasses TypeFamilies",
		"(Class C [a b] [(Family F [a]) (Family G [a] K) (TypeInstance (AppliedType F [a]) a) (Family Data D [a]) (DefaultSignature [f] a)] [(Dependency [a] [b]) (Dependency [b])])",
	},
	{
		"instance C A where\n  type F A = B\n  data D A = X | Y\n    deriving Eq\n  f :: A",
		"InstanceSigs TypeFamilies",
		"(Instance (AppliedType C [A]) [(TypeInstance (AppliedType F [A]) B) (DataInstance (AppliedType D [A]) (Data D [(Constructor X) (Constructor Y)] [Eq] [(DerivingClause [Eq])])) (Signature [f] A)])",
	},
	{
		"f = g @Int @_ @(T a) @[a] @[] @() @(a, b) @(->) x",
		"TypeApplications",
		"(Clause f [(Application g [(TypeArgument Int) (TypeArgument (WildcardType)) (TypeArgument (AppliedType T [a])) (TypeArgument (ListType a)) (TypeArgument []) (TypeArgument ()) (TypeArgument (TupleType [a b])) (TypeArgument ->) x])])",
	},
	{
		"f C{a, M.b, c = d, ..} = D{a, ..}",
		"NamedFieldPuns RecordWildCards",
		"(Clause f [(RecordPattern C [(FieldPattern a a Pun) (FieldPattern M.b b Pun) (FieldPattern c d)] (RecordWildcard))] [(Record D [(FieldValue a a Pun)] (RecordWildcard))])",
	},
	{
		"f (g x -> y, z :: Int) [h -> i -> j] C{a = k -> l} = 1",
		"ScopedTypeVariables ViewPatterns",
		"(Clause f [(TuplePattern [(ViewPattern (Application g [x]) y) (AnnotatedPattern z Int)]) (ListPattern [(ViewPattern h (ViewPattern i j))]) (RecordPattern C [(FieldPattern a (ViewPattern k l))])] [1])",
	},
	{
		"f = do { x :: Int <- a; let { y :: Int = 1; (a, b) :: T = c }; b }",
		"ScopedTypeVariables",
		"(Clause f [(Do [(BindStatement (AnnotatedPattern x Int) a) (LetStatement [(PatternBinding (AnnotatedPattern y Int) [1]) (PatternBinding (AnnotatedPattern (TuplePattern [a b]) T) [c])]) b])])",
	},
	{
		"f = if | a, b -> if | c -> 1\n                    | d -> 2\n       | e\n       , g -> 3\n  where e = 1",
		"MultiWayIf",
		"(Clause f (Body [(MultiIf [(Branch [a b] (MultiIf [(Branch [c] 1) (Branch [d] 2)])) (Branch [e g] 3)])] [(Clause e [1])]))",
	},
	{
		"f = case a of {}",
		"EmptyCase",
		"(Clause f [(Case a)])",
	},
	{
		"f = when a do b\ng = for a \\x -> x\nh = k case a of { _ -> 1 } do b",
		"BlockArguments",
		"(Clause f [(Application when [a (Do [b])])]) (Clause g [(Application for [a (Lambda [x] x)])]) (Clause h [(Application k [(Case a [(Alternative (Wildcard) [1])]) (Do [b])])])",
	},
	{
		"f = do\n  when a $ do\n  b\n  c",
		"NondecreasingIndentation",
		"(Clause f [(Do [(Infix [(Application when [a]) (Do [b c])] [$])])])",
	},
	{
		"f !a = (0b101, 0x1.8p1, 1_000, (, a), \\case _ -> 1)",
		"BangPatterns BinaryLiterals HexFloatLiterals LambdaCase NumericUnderscores TupleSections",
		"(Clause f [(BangPattern a)] [(Tuple [0b101 0x1.8p1 1_000 (Tuple [nil a]) (Case [(Alternative (Wildcard) [1])])])])",
	},
	{
		"f ∷ ∀ (a ∷ ★). Eq a ⇒ a → a\nf = do { x ← a; \\y → y }",
		"ExplicitForAll KindSignatures UnicodeSyntax",
		"(Signature [f] (QualifiedType [(AppliedType Eq [a])] (FunctionType a a) (Forall [(TypeBinder a *)]))) (Clause f [(Do [(BindStatement x a) (Lambda [y] y)])])",
	},
	{
		"a → b = (a → b)",
		"",
		"(Clause → [a b] [(Paren (Infix [a b] [→]))])",
	},
	{
		"import safe qualified \"base\" M (type (+), type (+)(..), pattern P, pattern (:+), pattern, T(.., P))\nimport M qualified",
		"ExplicitNamespaces ImportQualifiedPost PackageImports PatternSynonyms",
		"(Import M Qualified [(Item + Type) (Item + AllMembers Type) (Item P Pattern) (Item :+ Pattern) pattern (Item T AllMembers [P])] base) (Import M Qualified)",
	},
	{
		"{-# LANGUAGE PatternSynonyms #-}\npattern P, Q :: Eq a => Show b => a\npattern P a = C a\npattern a :+ b <- (a, b) where\n  a :+ b = (a, b)\npattern R {a, b} <- (a, b)\n{-# COMPLETE P, (:+), M.Q :: T #-}",
		"PatternSynonyms",
		"(PatternSignature [P Q] (QualifiedType [(AppliedType Eq [a])] (QualifiedType [(AppliedType Show [b])] a))) (PatternSynonym P [a] Bidirectional (ConstructorPattern C [a])) (PatternSynonym :+ [a b] Infix (TuplePattern [a b]) [(Clause :+ [a b] [(Tuple [a b])])]) (PatternSynonym R [a b] Record (TuplePattern [a b])) (Complete [P :+ M.Q] T)",
	},
	{
		"pattern P = 1\npattern (x : xs) = 2\npattern :: T\nforall role family via stock anyclass = pattern",
		"",
		"(Clause pattern [(ConstructorPattern P)] [1]) (Clause pattern [(ParenPattern (InfixPattern [x xs] [:]))] [2]) (Signature [pattern] T) (Clause forall [role family via stock anyclass] [pattern])",
	},
	{
		"data Eq a => T a = T a\ndata V",
		"DatatypeContexts EmptyDataDecls",
		"(Data [(AppliedType Eq [a])] T [a] [(Constructor T [(Field a)])]) (Data V)",
	},
	{
		"instance (*) :: T = a\nf :: ((*) :: a) => a",
		"",
		"(OverloadInstance * T [a]) (Signature [f] (QualifiedType [(LabelledType * a)] a))",
	},
}

func TestFormsOfExtensions(t *testing.T) {
	for _, test := range extensionTests {
		f := parseChecked(t, test.text, Haskell)
		var uses []string
		for _, piece := range f.Pieces() {
			for _, use := range piece.Uses {
				uses = append(uses, use.Extension)
			}
		}
		slices.Sort(uses)
		if got := strings.Join(slices.Compact(uses), " "); got != test.uses || show(f) != test.tree || errorsOf(f) != nil {
			t.Errorf("%q\n got %q, %q with the errors %+v\nwant %q, %q", test.text, got, show(f), errorsOf(f), test.uses, test.tree)
		}
	}
}
