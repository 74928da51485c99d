module Ranks where

-- A let generalizes only what its own right-hand side introduced.
compose f g x = f (g x)
-- type: compose :: (b -> c) -> (a -> b) -> a -> c
twoUses = let same x = x in (same 'a', same True)
-- type: twoUses :: (Char, Bool)
captured x = let y = x in y
-- type: captured :: a -> a
partly x = let k y = (x, y) in (k 'a', k True)
-- type: partly :: a -> ((a, Char), (a, Bool))
lowered f = let g z = f z in g
-- type: lowered :: (a -> b) -> a -> b

-- Dependency analysis, not source order, decides the groups.
useBoth = (later 'a', later True)
-- type: useBoth :: ([Char], [Bool])
later x = [x]
evens [] = []
evens (x : xs) = x : odds xs
odds [] = []
odds (_ : xs) = evens xs
-- type: evens :: [a] -> [a]
-- type: odds :: [a] -> [a]

-- A signature allows polymorphic recursion.
data Nested a = Flat a | Deeper (Nested (a, a))
depth :: Nested a -> Int
depth (Flat _) = 0
depth (Deeper n) = 1 + depth n
-- eval: depth (Deeper (Flat (1, 2))) ==> 1

-- An abbreviation stays folded until unification has to look inside it.
type Endo a = a -> a
twice :: Endo a -> Endo a
twice f = f . f
fourTimes f = twice (twice f)
-- type: fourTimes :: Endo a -> Endo a
applied = twice not True
-- type: applied :: Bool
