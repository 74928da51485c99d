package analysis_test

// This file tests that a type error is traced to the slip or the missing conversion behind it.

import (
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

func (c checked) firstError(t *testing.T) ide.Diagnostic {
	t.Helper()
	i := slices.IndexFunc(c.Diagnostics(), func(d ide.Diagnostic) bool { return d.Severity == ide.Error })
	if i < 0 {
		t.Fatal("there is no error")
	}
	return c.Diagnostics()[i]
}

// wantRepairs takes programs in which `«wrong|right»` is a mistake, and wants one of the first fixes to put it right.
func wantRepairs(t *testing.T, among int, programs map[string]string) {
	for name, program := range programs {
		t.Run(name, func(t *testing.T) {
			before, rest, _ := strings.Cut(program, "«")
			choices, after, _ := strings.Cut(rest, "»")
			wrong, right, _ := strings.Cut(choices, "|")
			c := checkText(t, "A.hs", before+wrong+after)
			var fixed []string
			for _, fix := range c.Fixes(t.Context(), c.firstError(t)) {
				fixed = append(fixed, syntax.Apply(c.Text(), fix.Edits))
			}
			if !slices.Contains(fixed[:min(among, len(fixed))], before+right+after) {
				t.Errorf("%q has the fixes %q", c.errors(), fixed)
			}
		})
	}
}

func TestSlipsAreRepaired(t *testing.T) {
	wantRepairs(t, 1, map[string]string{
		"swapped arguments":              "f :: String -> String\nf s = take «s 3|3 s»",
		"swapped operands":               "f :: Char -> String -> Bool\nf c s = «s `elem` c|c `elem` s»",
		"a call as an argument":          "f :: String -> Int\nf s = length «words s|(words s)»",
		"an operator in argument":        "f :: Int -> String\nf n = show «n + 1|(n + 1)»",
		"composition with a value":       "f :: String -> Int\nf s = length «.|$» words s",
		"arguments in a tuple":           "f :: String -> String\nf s = take «(3, s)|3 s»",
		"cons for append":                "f :: String -> String -> String\nf a b = a «:|++» b",
		"append for a character":         "f :: Char -> String -> String\nf c s = c «++|:» s",
		"append for cons":                "f :: Int -> [Int] -> [Int]\nf n ns = n «++|:» ns",
		"cons at the end":                "f :: Char -> String -> String\nf c s = s «: c|++ [c]»",
		"an appended element":            "f :: Char -> String -> String\nf c s = s ++ «c|[c]»",
		"added strings":                  "f :: String -> String\nf s = s «+|++» \"!\"",
		"divided integers":               "f :: Int -> Int\nf n = n «/|`div`» 2",
		"let for a bind":                 "main = do\n  «let line =|line <-» getLine\n  putStrLn line",
		"a missing return":               "f :: IO Int\nf = do\n  line <- getLine\n  «length line|return (length line)»",
		"a return too many":              "f :: Int -> Int\nf n = «return $ |»n + 1",
		"a returned argument":            "f :: Int -> Int\nf n = «return |»n",
		"an action as an argument":       "main = putStrLn «|=<< »getLine",
		"a function of an action":        "f :: IO Int\nf = do\n  n <- read «|<$> »getLine\n  return (n + 1)",
		"a missing Just":                 "f :: Int -> Maybe Int\nf n = if n > 0 then «n|Just n» else Nothing",
		"a string for a character":       "f :: String -> Bool\nf s = head s == «\"a\"|'a'»",
		"a character for a string":       "f :: String -> String\nf s = s ++ «'\\n'|\"\\n\"»",
		"a pattern in brackets":          "f [] = 0\nf «[x:xs]|(x:xs)» = x + f xs",
		"a cons in brackets":             "f :: Char -> String\nf c = «[c:[]]|(c:[])»",
		"a power of integers":            "f :: Int -> Int\nf n = n «**|^» 2",
		"a field after a dot":            "data P = P { name :: String }\nf p = «p.name|name p» ++ \"!\"",
		"a dotted argument":              "data P = P { name :: String }\nf :: P -> Int\nf p = length «p.name|(name p)»",
		"an index":                       "f :: [Int] -> Int\nf ns = «ns[0]|ns !! 0» + 1",
		"an index in an argument":        "f :: [Int] -> Int -> String\nf ns i = show «ns[i + 1]|(ns !! (i + 1))»",
		"an operator without backquotes": "f :: Int -> Bool\nf n = n «mod|`mod`» 2 == 0",
		"a product":                      "f :: Int -> Int\nf n = 2«| * »(n + 1)",
		"a missing do":                   "main =«| do»\n  putStrLn \"a\"\n  print True",
		"map among statements":           "main = do\n  «map|mapM_» print [True]\n  putStrLn \"done\"",
		"map for an action":              "main :: IO ()\nmain = «map|mapM_» print [True]",
		"a branch without return":        "f :: Bool -> IO ()\nf b = if b then print b else «()|return ()»",
		"a missing show":                 "f :: Int -> String\nf n = \"n = \" ++ «n|show n»",
	})
}

func TestNamesFromOtherLanguagesAreTranslated(t *testing.T) {
	wantRepairs(t, 1, map[string]string{
		"an operator":                "f x = x «!=|/=» 1",
		"a function":                 "f xs = «len|length» xs + 1",
		"an operator for a function": "f :: Int -> Int\nf n = n «%|`mod`» 2",
		"a type":                     "f :: «Boolean|Bool»\nf = True",
	})
}

func TestConversionsAreOffered(t *testing.T) {
	wantRepairs(t, 5, map[string]string{
		"a coercion":             "f :: Int -> Double\nf n = «n|fromIntegral n» / 2",
		"narrowing an integer":   "f :: Integer -> String\nf n = replicate «n|(fromIntegral n)» 'x'",
		"to a type variable":     "f :: Num a => [a] -> a\nf xs = sum xs * «length xs|fromIntegral (length xs)»",
		"from a type variable":   "f :: Integral a => a -> Double\nf n = sqrt «n|(fromIntegral n)»",
		"between type variables": "f :: (Integral a, Num b) => a -> b\nf n = «n|fromIntegral n»",
		"between fractions":      "f :: Double -> Float\nf x = «x|realToFrac x»",
		"round":                  "f :: Double -> Int\nf x = «x|round x»",
		"floor":                  "f :: Double -> Int\nf x = «x|floor x»",
		"ceiling":                "f :: Double -> Integer\nf x = «x|ceiling x»",
		"truncate":               "f :: Float -> String\nf x = take «x|(truncate x)» \"abc\"",
	})
}

func TestAMistakeGetsOneErrorWithItsLesson(t *testing.T) {
	for text, want := range map[string]string{
		"data Shape = Circle\nf :: Circle -> Int\nf _ = 1": "It makes values of the type `Shape`",
		"data Shape = Circle | Square\nx = Shape":          "Its values are made with `Circle` or `Square`",
		"Double n = n * 2":              "must start with a small letter",
		"f :: List Int -> Int\nf _ = 1": "as in `[Int]`",
		"f b = !b":                      "use `not`",
		"f n = n * .5":                  "as in `0.5`",
		"/* note */\nn = 1":             "a comment starts with `--`",
		"x = Int 3":                     "a type cannot stand for a value",
		"import Data.Complex (Complex)\nimport Data.Monoid (Sum)\nx :: Sum (Complex Int)\nx = Sum undefined": "It can be imported from `Data.Monoid`",
		"f :: int -> int\nf n = n + 1":                              "Did you mean `Int`?",
		"f :: bool -> Bool\nf b = not b":                            "Did you mean `Bool`?",
		"f :: key -> key\nf n = n + 1":                              "Add `Num key` to the context",
		"f 0 = k\nf n = n + k where k = 1":                          "A `where` belongs only to the clause just above it",
		"f [] = n\nf (n : _) = n":                                   "belongs to another clause",
		"main = do\n  s <- getLine\n  print n\n where n = length s": "A `where` is outside the `do` block",
		"main = do\n  putStrLn s\n  s <- getLine\n  putStrLn s":     "only in the statements below it",
		"f b = (let y = 1 in y) + y":                                "only for the part of the definition that binds it",
		"f x = case x of\n    0 -> 1\n\t_ -> 2":                     "A tab goes on to the next multiple of 8",
		"f :: Maybe Int -> Int\nf Just n = n":                       "only in parentheses",
		"f :: Maybe Int -> Int\nf m = m + 1":                        "A Maybe may be `Nothing`",
		"f :: Char -> Bool\nf \"a\" = True":                         "Single quotes make a Char",
		"f :: Int -> Bool\nf n = 0 < n < 9":                         "Comparisons do not chain",
		"f n | n > 0 = 1\n    | else = 2":                           "`otherwise`",
		"main = do\n  n = 5\n  print n":                             "`let name = value`",
		"main = do\n  print 1\n  n = 5":                             "`let name = value`",
		"f :: [Int] -> Int\nf xs = foldr (+) xs":                    "`foldr` may be missing its second argument",
		"f :: String -> String\nf s = take 3 True s":                "second argument of `take` may be one too many",
		"f :: String -> String\nf s = zipWith const s ++ s":         "`zipWith` may be missing",
	} {
		c := checkText(t, "A.hs", text)
		if notes := c.firstError(t).Notes; len(c.errors()) != 1 || !strings.Contains(strings.Join(notes, " "), want) {
			t.Errorf("%q has the errors %q, the first with the notes %q", text, c.errors(), notes)
		}
	}
}

func TestNoSlipIsMadeUp(t *testing.T) {
	for _, text := range []string{
		"x = not 'c'", "f :: a -> a -> Bool\nf x y = x == y", "x = [True, 'c']", "x = show not",
		"f :: String -> ()\nf 12 = ()", "f :: Maybe Char -> ()\nf 'c' = ()",
	} {
		for _, d := range checkText(t, "A.hs", text).module(t).Diagnostics() {
			if d.Slip != nil {
				t.Errorf("%q has the notes %q", text, d.Notes)
			}
		}
	}
}
