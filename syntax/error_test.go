package syntax

import (
	"strings"
	"testing"
)

// Each text has one error, between guillemets, and the tree is what is saved of it.
var errorTests = []struct {
	kind       ErrorKind
	text, tree string
}{
	{Unexpected, "f = a + «*» b", "(Clause f [(Application ? [(Infix [a ?] [+])])])"},
	{Unexpected, "f x «->» x", "(BadDecl [f] 1)"},
	{Unexpected, "f = do\n  a «=» 1\n  b", "(Clause f [(Do [(BindStatement a ?) b])])"},
	{Unexpected, "f = case a of\n  b «=» c", "(Clause f [(Case a [(Alternative ? [?])])])"},
	{Unexpected, "f = if a «=» b then c else d", "(Clause f [(If (Application ? [a]) ? ?)])"},
	{Unexpected, "f = do\n  a\ng = b «<-» c", "(Clause f [(Do [a])]) (Clause g [(Application ? [b])])"},
	{Unexpected, "f x =\n  «|» a = b", "(Clause f [x] [?])"},
	{Unexpected, "«let» f = 1", "(BadDecl [f] 1)"},
	{Unexpected, "F «::» Int", "(BadDecl)"},
	{Unexpected, "data T = A deriving Eq«,» Show", "(BadDecl [A] [T] 3)"},
	{Unexpected, "f = a«)»", "(Clause f [(Application ? [a])])"},
	{Unexpected, "module M («,» f) where", "(BadDecl 5)"},
	{Unexpected, "import M (f,«,» g)", "(BadDecl 5)"},
	{Unexpected, "import M (,«,»)", "(BadDecl 5)"},
	{Unfinished, "f = a where\n  b = 1 «+»\n  c = 2", "(Clause f (Body [a] [(Clause b [(Application ? [(Infix [1 ?] [+])])]) (Clause c [2])]))"},
	{Unfinished, "f = let a = «1»", "(Clause f [(Let [(Clause a [(Application ? [1])])] ?)])"},
	{Unfinished, "f :: Int «->»", "(BadDecl [f] 2)"},
	{Unfinished, "class A «a»\n  f :: a", "(Class A [a] [(Signature [f] a)])"},
	{Unclosed, "f = (a, «[»b)", "(Clause f [(Application ? [(Tuple [a (Application ? [(List [(Application ? [b])])])])])])"},
	{Unclosed, "f = do\n  g «(»a\n  b", "(Clause f [(Do [(Application ? [(Application g [(Paren (Application ? [a]))])]) b])])"},
	{Unfinished, "data T = T\n  { a :: A\n  , b :: «B»", "(BadDecl [T a b] [T] 3)"},
	{PartialKeyword, "«insta»\n  f = 1\n  g = 2", "(BadDecl)"},
	{MissingElse, "f = «if» a then b", "(Clause f [(If a (Application ? [b]) ?)])"},
	{BareExpression, "«print 1»", "(BadDecl [print] 1)"},
	{SingleColon, "f «:» Int -> Int", "(BadDecl [f] 2)"},
	{ReservedWord, "f «type» = 1", "(BadDecl [f] 1)"},
	{UnderIndented, "f = do\n  let a = 1\n  «in» a", "(Clause f [(Do [(Let [(Clause a [1])] a)])])"},
	{OverIndented, "f = do\n  a\n   «b» <- c", "(Clause f [(Do [(BindStatement ? c)])])"},
	{Misaligned, "f = do\n    a\n  «b»", "(Clause f [(Do [a b])])"},
	{Misaligned, "  f = 1\n«g» = 2", "(Clause f [1]) (Clause g [2])"},
	{NotAPattern, "f («g x») = 1", "(Clause f [(ParenPattern ?)] [1])"},
	{NotAPattern, "f («n + 1») = 1", "(Clause f [(ParenPattern ?)] [1])"},
	{NotAPattern, "f «[a ..]» = 1", "(Clause f [?] [1])"},
	{NotAnExpression, "f = «a@b»", "(Clause f [?])"},
	{NotAnExpression, "f = g «!a»", "(Clause f [(Application g [?])])"},
	{TightDots, "f = [«A..»B]", "(Clause f [(Sequence A B)])"},
	{OverIndented, "f :: T\n  «f» x = 1", "(BadDecl [f] 2)"},
	{Unfinished, "f = a where\n  a = «do»\n  b = 1", "(Clause f (Body [a] [(Clause a [(Do [?])]) (Clause b [1])]))"},
	{LooseMark, "f a «@» b = 1", "(Clause f [(VariablePattern a b)] [1])"},
	{LooseMark, "data T = T «!» Int", "(BadDecl [T] [T] 3)"},
	{NotAHead, "data «t» = A", "(BadDecl [A] 3)"},
	{NotAConstructor, "data T = «a»", "(BadDecl [T] 3)"},
	{Unexpected, "data T = T { «A» :: Int }", "(BadDecl [T] [T] 3)"},
	{NotAVariable, "f C { «A» = 1 } = 1", "(Clause f [(RecordPattern C [(FieldPattern A 1)])] [1])"},
	{QualifiedName, "«M.f» = 1", "(BadDecl [f] 1)"},
	{NewtypeShape, "«newtype» T = A Int | B Int", "(BadDecl [A B] [T] 3)"},
	{EmptyUpdate, "f = «a {}»", "(Clause f [?])"},
	{MisplacedImport, "f = 1\n«import» A", "(Clause f [1]) (Import A)"},
	{MisplacedHeader, "f = 1\n«module» M where", "(Clause f [1]) (Header M)"},
	{ForeignInterface, `«foreign» import ccall "sin" sin :: Double`, "(Signature [sin] Double) (BadDecl [sin] 1)"},
	{Unfinished, "overload «eq»", "(BadDecl [eq] 1)"},
	{Unfinished, "overload (:+«)»", "(BadDecl)"},
	{BareExpression, "«(:+) x y»", "(BadDecl [x y] 1)"},
	{SingleColon, "overload eq «:» a -> a", "(BadDecl [eq] 1)"},
	{Unfinished, "overload eq «::»", "(BadDecl [eq] 1)"},
	{Unfinished, "instance eq :: A «=»", "(OverloadInstance eq A [?])"},
	{Unexpected, "instance eq ::  «=» 1", "(BadDecl 4)"},
	{Unfinished, "sort A «<»", "(BadDecl [A] 3)"},
	{Unexpected, "sort A «B»", "(BadDecl [A] 3)"},
	{Unexpected, "syntax T «=» A | B", "(BadDecl [A B] [T] 3)"},
	{NotAHead, "syntax T «a» ::= A", "(BadDecl [A] [T] 3)"},
	{Unexpected, "syntax T ::= A | «3»", "(BadDecl [A] [T] 3)"},
	{Unfinished, "rules «R»\n  a |- b", "(BadDecl [R] 3)"},
	{NotASequent, "rules R where\n  «a, b»", "(BadDecl [R] 3)"},
	{NotASequent, "rules R where\n  a |- b «|-» c", "(BadDecl [R] 3)"},
	{NotASequent, "f = [v | R {«a b»}]", "(Clause f [(Comprehension v [?])])"},
	{Unfinished, "law a «x»", "(BadDecl)"},
	{Unfinished, "law a x: f x == «x»", "(BadDecl)"},
	{NotAHead, "law a «(C x)»: f = x", "(BadDecl)"},
	{Unfinished, "class A a where\n  law a: «b»\n  f :: a", "(Class A [a] [(BadDecl) (Signature [f] a)])"},
	{Unexpected, "f = (x = 1, y«)»", "(Clause f [(Application ? [(Row [(FieldValue x 1) (FieldValue y ?)])])])"},
	{NotALabel, "f = («M.x» = 1)", "(Clause f [?])"},
	{ReservedWord, "f = #«type»", "(Clause f [?])"},
	{Unexpected, " «#!» a", "(BadDecl)"},
	{NotALabel, "f :: (x :: Int, «Bool»)", "(BadDecl [f] 2)"},
	{MisplacedPredicate, "f :: (Bool, «x :: Int»)", "(BadDecl [f] 2)"},
	{MisplacedPredicate, `f :: («r \ x»)`, "(BadDecl [f] 2)"},
	{UnterminatedString, "f = «\"a»\ng = 1", "(Clause f [?]) (Clause g [1])"},
	{UnterminatedComment, "f = 1 «{-» a", "(Clause f [1])"},
	{MalformedEscape, `f = "«\q»"`, "(Clause f [?])"},
	{MalformedCharacter, "f = «'»ab'", "(Clause f [?])"},
	{MalformedCharacter, `f = «'\&'»`, "(Clause f [?])"},
	{MalformedCharacter, `f = «'\ \'»`, "(Clause f [?])"},
	{StrayCharacter, "f = «“»a”", "(Clause f [?])"},
	{StrayCharacter, "f = \"a«\t»b\"", "(Clause f [?])"},
	{InvalidEncoding, "f = \"caf«\xe9»\"", "(Clause f [?])"},
}

var unmark = strings.NewReplacer("«", "", "»", "")

func TestErrors(t *testing.T) {
	tested := map[ErrorKind]bool{TooDeep: true, TooLong: true} // in limits_test.go
	tested[BlockArgument], tested[EmptyCase] = true, true      // never reported
	for _, test := range errorTests {
		tested[test.kind] = true
		f := parseChecked(t, unmark.Replace(test.text), Sorrel)
		all := errorsOf(f)
		if len(all) != 1 {
			t.Errorf("%q has the errors %+v", test.text, all)
			continue
		}
		e := all[0]
		marked := f.Text()[:e.Start] + "«" + f.Text()[e.Start:e.End] + "»" + f.Text()[e.End:]
		if e.Kind != test.kind || marked != test.text || show(f) != test.tree {
			t.Errorf(" got %d %q %s\nwant %d %q %s", e.Kind, marked, show(f), test.kind, test.text, test.tree)
		}
	}
	for kind := range TooLong + 1 {
		if !tested[kind] {
			t.Errorf("no test has the kind %d", kind)
		}
	}
}

func TestErrorStaysInItsDeclaration(t *testing.T) {
	for _, test := range errorTests {
		if test.kind == UnterminatedComment {
			continue
		}
		f := parseChecked(t, "before = 1\n"+strings.TrimSpace(unmark.Replace(test.text))+"\nafter = 2\n", Sorrel)
		before, after := f.Piece(0), f.Piece(f.PieceCount()-1)
		if before.Text != "before = 1" || after.Text != "after = 2" || before.Errors != nil || after.Errors != nil {
			t.Errorf("%q spoils its neighbours: %s", test.text, show(f))
		}
	}
}

func TestSeveralErrorsInOneDeclaration(t *testing.T) {
	f := parseChecked(t, "f = do\n  a <- (b\n  c = 1\n  d", Haskell)
	const want = "(Clause f [(Do [(BindStatement a (Paren (Application ? [b]))) (BindStatement c ?) d])])"
	if all := errorsOf(f); show(f) != want || len(all) != 1 || all[0].Kind != Unclosed {
		t.Errorf("got %s with the errors %+v", show(f), all)
	}
}

// In Haskell, a half-typed clause of `sort` is not a half-typed sort.
func TestHalfTypedKeywordInHaskell(t *testing.T) {
	if got, want := show(parseChecked(t, "sort Nil x", Haskell)), "(BadDecl [sort] 1)"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
