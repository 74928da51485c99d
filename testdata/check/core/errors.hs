-- ghc: rejects the file
module Errors where

-- Each mistake is reported once, and takes no other declaration with it.
selfApply x = x x -- error: infinite-type
lambdaBound f = (f 'a', f True) -- error: mismatch
escaped f = let g z = f z in (g 'a', g True) -- error: mismatch
tooGeneral :: a -> b
tooGeneral x = x -- error: mismatch
missingContext :: a -> a -> Bool
missingContext x y = x == y -- error: no-instance
functionsEqual = not == not -- error: no-instance
typo xs = lenght xs -- error: unbound

usesBroken = tooGeneral 'a' && True
-- type: usesBroken :: Bool
fine xs = reverse xs ++ xs
-- type: fine :: [a] -> [a]
