package syntax

import (
	"strings"
	"testing"
)

// unsupportedTests have an extension, a text with its first form marked, and what is left of its declarations.
var unsupportedTests = []struct{ extension, text, tree string }{
	{"ImplicitParams", "f x = x * «?»k", "(BadDecl [f] 1)"},
	{"ImplicitParams", "instance C T where\n  f = «?»k\n  g = 1", "(Instance (AppliedType C [T]) [(BadDecl [f] 1) (Clause g [1])])"},
	{"ImplicitParams", "class C a where\n  f :: («?»k :: a) => a\n  g :: a", "(Class C [a] [(BadDecl [f] 2) (Signature [g] a)])"},
	{"QuasiQuotes", "f = «[M.r|a \"»\nb {- |] x", "(BadDecl [f] 1)"},
	{"QuasiQuotes", "«[share|»\nT\n|]", "(BadDecl 5)"},
	{"TemplateHaskell", "f = g «$»(x)", "(BadDecl [f] 1)"},
	{"TemplateHaskell", "«makeLenses ''T»", "(BadDecl 5)"},
	{"TemplateHaskell", "«return []»", "(BadDecl)"},
	{"CPP", "«#if A»\nf = 1\n#else\nf = 2\ng :: T\n#endif", "(BadDecl [f] 1) (BadDecl [f] 1) (BadDecl [g] 2)"},
	{"CPP", "f = do\n  a\n«#ifdef A»\n  b\n#endif\n  c", "(BadDecl [f] 1)"},
	{"CPP", "«#define A \\»\n  1\nmodule M where", "(Header M) (BadDecl 5)"},
	{"MultilineStrings", "f = «\"\"\"»\na\n\"\"\"", "(BadDecl [f] 1)"},
	{"MagicHash", "data T = T «Int»#", "(BadDecl [T] [T] 3)"},
	{"LinearTypes", "f :: a «%»1 -> a", "(BadDecl [f] 2)"},
	{"OverloadedLabels", "f = g «#»x", "(BadDecl [f] 1)"},
	{"OverloadedRecordDot", "f = map («.»x)", "(BadDecl [f] 1)"},
	{"QualifiedDo", "f = M.«do» a", "(BadDecl [f] 1)"},
	{"LambdaCase", "f = \\«cases» a b -> a", "(BadDecl [f] 1)"},
	{"PartialTypeSignatures", "f :: «_a -> Int»", "(BadDecl [f] 2)"},
	{"DataKinds", "data V n where\n  Nil :: V «0»\n  (:>) :: {x :: a} -> V n", "(BadDecl [Nil :> x] [V] 3)"},
	{"DataKinds", "type instance F «'»[] = T", "(BadDecl 4)"},
	{"TypeFamilyDependencies", "type family F a «=» r | r -> a", "(BadDecl [F] 3)"},
	{"TypeAbstractions", "f (C «@»a x) = x", "(BadDecl [f] 1)"},
	{"TypeData", "type «data» T = A", "(BadDecl [A] [T] 3)"},
	{"OrPatterns", "f (A«;» B) = 1", "(BadDecl [f] 1) (BadDecl)"},
	{"NamedDefaults", "default «C» (T)", "(BadDecl)"},
	{"RequiredTypeArguments", "f :: forall a «->» a", "(BadDecl [f] 2)"},
	{"ForeignFunctionInterface", "«foreign» import ccall \"f\" (+) :: T", "(Signature [+] T) (BadDecl [+] 1)"},
}

func withExtension(extension, text string) string {
	return "{-# LANGUAGE " + extension + " #-}\n" + text + "\nafter = 1\n"
}

func TestUnsupportedForms(t *testing.T) {
	for _, test := range unsupportedTests {
		want := withExtension(test.extension, test.text)
		f := parseChecked(t, unmark.Replace(want), Haskell)
		all := errorsOf(f)
		if len(all) != 1 || !all[0].IsUnsupported() {
			t.Errorf("%q has the errors %+v", want, all)
			continue
		}
		e := all[0]
		marked := f.Text()[:e.Start] + "«" + f.Text()[e.Start:e.End] + "»" + f.Text()[e.End:]
		if marked != want || show(f) != test.tree+" (Clause after [1])" {
			t.Errorf(" got %q %s\nwant %q %s", marked, show(f), want, test.tree)
		}
	}
}

func TestTypingUnsupportedForms(t *testing.T) {
	for _, test := range unsupportedTests {
		text := withExtension(test.extension, unmark.Replace(test.text))
		f := Parse("", Haskell)
		for end := range len(text) {
			f = updateChecked(t, f, text[:end]+"\nlast = 1")
		}
	}
}

func TestDefaultsChangeHowAFileIsRead(t *testing.T) {
	const text = "pattern P = 1"
	plain := Parse(text, Haskell)
	if plain.WithDefaults("GHC2021", []string{"MultiWayIf"}) != plain {
		t.Error("a file is read again for defaults that make no difference")
	}
	f := plain.WithDefaults("", []string{"PatternSynonyms"})
	for _, c := range []struct {
		file *File
		want string
	}{
		{f, "(PatternSynonym"},
		{f.Update(text + "0"), "(PatternSynonym"},
		{f.Update("{-# LANGUAGE NoPatternSynonyms #-}\n" + text), "(Clause"},
		{f.WithDefaults("", nil), "(Clause"},
	} {
		if !strings.HasPrefix(show(c.file), c.want) {
			t.Errorf("%q is read as %s", c.file.Text(), show(c.file))
		}
	}
}
