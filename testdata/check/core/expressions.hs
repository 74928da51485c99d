module Expressions where

conditional b = if b then 'a' else 'b'
sequences a b = ([a ..], [a, b ..], [a .. b], [a, b .. b])
-- type: sequences :: Enum a => a -> a -> ([a], [a], [a], [a])
comprehension xs = [(y, z) | Just y <- xs, let z = not y, z]
localPolymorphism xs = [(f 'a', f x) | x <- xs, let f = id]
constructors = ((,,) 'a' True (), (:) 'a' [], (: []) 'a', ('a' :) "")
negated x = -x
-- type: negated :: Num a => a -> a
literals = (0x1F, 0o17, 1e3, 2.5E-1, '\n', '\SOH', '\x41', "a\&b\
   \c")
applyDollar = ($ 'a') succ
composeDollar = map ($ 1) . map (+) $ [1, 2 :: Int]
dollarChain = not $ not $ True
passDollar = zipWith ($) [not] [True]

-- A `do` with one expression needs no monad.
single = do 'c'
-- type: single :: Char
onlyLet x = do { let { y = x }; y }
-- type: onlyLet :: a -> a
discards a b = do { a; b }
-- type: discards :: Monad m => m a -> m b -> m b
layout b = do
  if b
  then putStrLn "yes"
  else putStrLn "no"
  let x = 1
      y = 2 in print (x + y)

-- Syntax that GHC needs an extension for, and that Sorrel always accepts.
section = map (, True) "ab"
wide = ('a', , ) True ()
cases = \case { Nothing -> 0; Just n -> n + 1_000 :: Int }

badCondition = if 'c' then 1 else 2 -- error: mismatch

badBranch b = if b then 'a' else "b" -- error: mismatch

badElement = ['a', True] -- error: mismatch

badSequence = ["a" .. "z"] -- error: no-instance

badGenerator = [x | x <- Just 'a'] -- error: mismatch

badFilter = [x | x <- "a", x] -- error: mismatch

badNegation = -'c' -- error: no-instance

notAFunction = 'c' True -- error: mismatch|arity

overapplied = not True False -- error: mismatch|arity

notBinary = True `not` False -- error: mismatch|arity

badSection = (`not` False) -- error: mismatch|arity

fractionalInt = 1.5 :: Int -- error: no-instance

showFunction = show not -- error: no-instance

twoMonads = do
  line <- getLine
  Just line -- error: mismatch

notAnAction = do
  line <- getLine
  null line -- error: mismatch

endsInBinding = do
  line <- getLine -- error: syntax

endsInLet = do
  let x = 1 -- error: syntax

emptyDo = do {} -- error: syntax

hole = not _ -- error: hole

namedHole xs = map _f xs -- error: hole

boundUnderscore _x = _x
