package syntax

import "testing"

func TestBlocksEndWhereTheyMust(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{"f = let a = 1; b = 2 in a", "(Clause f [(Let [(Clause a [1]) (Clause b [2])] a)])"},
		{"f = let in a", "(Clause f [(Let (Block) a)])"},
		{"f = (case a of b -> c)", "(Clause f [(Paren (Case a [(Alternative b [c])]))])"},
		{"f = [do a, do b]", "(Clause f [(List [(Do [a]) (Do [b])])])"},
		{"f = if a then do b else do c", "(Clause f [(If a (Do [b]) (Do [c]))])"},
		{"f = case do a of b -> c", "(Clause f [(Case (Do [a]) [(Alternative b [c])])])"},
		{"f = C { x = do a, y = do b }", "(Clause f [(Record C [(FieldValue x (Do [a])) (FieldValue y (Do [b]))])])"},
		{"f = [case a of b -> c .. d]", "(Clause f [(Sequence (Case a [(Alternative b [c])]) d)])"},
		{"f = [case a of b -> c | d]", "(Clause f [(Comprehension (Case a [(Alternative b [c])]) [d])])"},
		{"f | let a = 1, b = c", "(Clause f [(Branch [(LetStatement [(Clause a [1])]) b] c)])"},
		{"f | let a = 1 = a", "(Clause f [(Branch [(LetStatement [(Clause a [1])])] a)])"},
		{"f = let a = b where b = 1 in a", "(Clause f [(Let [(Clause a (Body [b] [(Clause b [1])]))] a)])"},
		{"f = do\n  a\n  `catch` b", "(Clause f [(Infix [(Do [a]) b] [catch])])"},
		{"f = case a of\n  b -> c\n  :: T", "(Clause f [(Annotated (Case a [(Alternative b [c])]) T)])"},
		{"f = (do a\n        b) + (`g` do c)", "(Clause f [(Infix [(Paren (Do [a b])) (Section g (Do [c]))] [+])])"},
	})
}

func TestWhereBlocks(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{"f = do a where a = 1", "(Clause f (Body [(Do [a])] [(Clause a [1])]))"},
		{"f = do\n  a\n  where a = 1", "(Clause f (Body [(Do [a])] [(Clause a [1])]))"},
		{"f = case a of\n  b -> c\n  where c = 1", "(Clause f (Body [(Case a [(Alternative b [c])])] [(Clause c [1])]))"},
		{
			"f = case a of\n  b -> c\n    where c = 1\n  d -> e\n where e = 2",
			"(Clause f (Body [(Case a [(Alternative b (Body [c] [(Clause c [1])])) (Alternative d [e])])] [(Clause e [2])]))",
		},
		{
			"f x\n  | a = case x of\n      b | c -> d\n        | e -> g\n  | h = i\n  where a = 1",
			"(Clause f [x] (Body [(Branch [a] (Case x [(Alternative b [(Branch [c] d) (Branch [e] g)])])) (Branch [h] i)] [(Clause a [1])]))",
		},
		{"f x\n  | a = do\n  b\n  | c = d", "(Clause f [x] [(Branch [a] (Do [b])) (Branch [c] d)])"},
		{
			"f = a where b = c where d = e\n            g = h",
			"(Clause f (Body [a] [(Clause b (Body [c] [(Clause d [e])])) (Clause g [h])]))",
		},
		{"f = a where\ng = b", "(Clause f (Body [a] (Block))) (Clause g [b])"},
	})
}

func TestIndentation(t *testing.T) {
	checkTrees(t, Haskell, []treeTest{
		{"f = do\n  if a\n  then b\n  else c\n  d", "(Clause f [(Do [(If a b c) d])])"},
		{"f = do { if a; then b; else c }", "(Clause f [(Do [(If a b c)])])"},
		{"f = do\n  if a then do\n    b\n  else do\n    c", "(Clause f [(Do [(If a (Do [b]) (Do [c]))])])"},
		{"f = do\n  let a = 1\n      b = 2\n  c", "(Clause f [(Do [(LetStatement [(Clause a [1]) (Clause b [2])]) c])])"},
		{"f = do\n  let a = 1\n   in a", "(Clause f [(Do [(Let [(Clause a [1])] a)])])"},
		{
			"f = do\n  a\n   >>= b\n  - c\n  !d <- e",
			"(Clause f [(Do [(Infix [a b] [>>=]) (Negation c) (BindStatement (BangPattern d) e)])])",
		},
		{"f = do\n  a $ do\n  b", "(Clause f [(Do [(Infix [a (Do [b])] [$])])])"},
		{"f = do\n\ta\n        b\n    \tc", "(Clause f [(Do [a b c])])"},
		{"f =\tdo a\n\t   b", "(Clause f [(Do [a b])])"},
		{"é = do a\n       b", "(Clause é [(Do [a b])])"},
		{"f = do\n        a\n{- c -} b\n-- d\n        c", "(Clause f [(Do [a b c])])"},
		{"f = do ; a ;; b ;", "(Clause f [(Do [a b])])"},
		{"f = do {\na; b\n}", "(Clause f [(Do [a b])])"},
		{"module M where { f = 1;\ng = 2 }", "(Header M) (Clause f [1]) (Clause g [2])"},
		{"module M where f = 1\n               g = 2", "(Header M) (Clause f [1]) (Clause g [2])"},
		{"module M\n( f\n) where\n  f = 1\n  g = 2", "(Header M [f]) (Clause f [1]) (Clause g [2])"},
	})
}
