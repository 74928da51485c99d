package showiface

import (
	"strings"
	"testing"
)

// translations pair what GHC prints for a declaration with its text in the digest, less the backquotes.
var translations = [][2]string{
	{"f :: forall {k} (p :: k -> *) {a :: k}. GHC.Stack.Types.HasCallStack => p a", "f :: forall p a. p a"},
	{"f :: (?callStack::GHC.Stack.Types.CallStack, C a) => a %1 -> [a]", "f :: M.C a => a -> [a]"},
	{"f :: (a GHC.Types.~ F b, G (GHC.Generics.Rep a)) => (a A.:+: b) -> ()", "f :: (a ~ M.F b) => (A.:+:) a b -> ()"},
	{"f :: P 'GHC.Types.True 3 \"a -> b\" '[a] (a ': b) -> (# a, (# #) #) -> GHC.Prim.Int#", "f :: M.P Unknown Unknown Unknown Unknown Unknown -> Unknown -> Unknown"},
	{"f :: P @k ((->) a) (,) [] (GHC.Types.List a)", "f :: M.P ((->) a) (,) [] ([] a)"},
	{"(%%~) :: (a -> b", "(%%~) :: Unknown"},
	{"type T :: GHC.Types.Nat -> (* -> *) -> *\n  data T n f = A ! {-# UNPACK #-}(N:Pos[0])Pos {-# UNPACK #-}Int | !n :| f n | B {(<>) :: n}",
		"data T (n :: kind1) (f :: * -> *)\n  = A !M.Pos M.Int\n  | (:|) !n (f n)\n  | B {(<>) :: n}"},
	{"type S :: * -> * -> *\n  type S s = V s :: * -> *", "type S (s :: *) = M.V s"},
	{"type family F v = w | w -> v open", "type family F v"},
	{"pattern (:<) :: forall {a}. C a => a -> a -> a", "pattern (:<) :: forall a. M.C a => a -> a -> a\npattern (:<) x1 x2 <- (x1, x2)"},
}

func interfaceWith(declaration string) string {
	return "interface M 9002\nexports:\n0123456789abcdef0123456789abcdef\n  " + declaration + "\n"
}

func TestTranslation(t *testing.T) {
	for _, pair := range translations {
		read, err := Read(interfaceWith(pair[0]))
		var got string
		for d := range read.Declarations() {
			if got += d.Text; d.Text == "" {
				got += d.Head
			}
		}
		if got = strings.ReplaceAll(got, "`", ""); got != pair[1] || err != nil {
			t.Errorf("%s\n got %s (%v)\nwant %s", pair[0], got, err, pair[1])
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, pair := range translations {
		f.Add(interfaceWith(pair[0]))
	}
	f.Add("interface M\nexports:\n  T|{a B.C}\n  <|\norphans: A p:B\nfixities infixr 5 <|\n0123456789abcdef0123456789abcdef\n" +
		"  class D a => C a b | a -> b where\n    type family F a open\n      Default: a\n    m :: a\n    {-# MINIMAL m #-}\n" +
		"0123456789abcdef0123456789abcdef\n  $fC :: C [a] a\ninstance [overlap ok] C [[], .] = $fC\nfamily instance F [T] = D:R:F\n")
	f.Fuzz(func(t *testing.T, output string) {
		read, _ := Read(output)
		for d := range read.Declarations() {
			if _, found := read.Declaration(d.Key); !found || strings.Count(d.Head+d.Text, "`")%2 != 0 {
				t.Errorf("the declaration %+v is malformed", d)
			}
		}
	})
}
