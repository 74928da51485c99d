-- The monomorphism restriction.
module Restriction where

import Data.List

-- Only constrained variables are restricted.
identity = id
-- type: identity :: a -> a
mixed = (1, [])
-- type: mixed :: (Integer, [a])
useMixed = ('c' : snd mixed, True : snd mixed)

-- Any use decides, however far away, and through other restricted bindings.
base = 2
doubled = base * 2
viaFunction x = x + doubled
-- type: viaFunction :: Int -> Int
decider = replicate doubled 'c'
-- type: base :: Int

-- Uses may each add a class.
scale = 3
scaled = scale / 2
-- type: scale :: Double

-- Or each decide a part.
compared = (==)
firstPart x = compared ('c', x)
secondPart y = compared (y, True)
-- type: compared :: (Char, Bool) -> (Char, Bool) -> Bool

total = sum
useTotal = total [1.5]
-- type: total :: [Double] -> Double

fromInstance = 7
data Sized = Sized
instance Show Sized where show _ = replicate fromInstance '.'
-- type: fromInstance :: Int

fromSigned = 8
signedUser :: Float
signedUser = fromSigned
-- type: fromSigned :: Float

action = return ()
runs = action >> putStrLn ""
-- type: action :: IO ()

(low, high) = (0, 10)
inRange n = low <= n && n <= length ""
-- type: low :: Int
-- type: high :: Integer

-- A restricted binding restricts its whole group.
start = step 0
step n = if n > 3 then n else start
-- type: step :: Integer -> Integer

-- A signature or a parameter lifts it.
anyNumber :: Num a => a
anyNumber = 1
function x = x + 1
useBoth = (anyNumber :: Int, anyNumber :: Double, function 1 :: Int, function 1 :: Double)

localDecided xs = let n = 2 in take n xs
localPassed x = let n = 2 in x + n
-- type: localPassed :: Num a => a -> a
localGeneral = let f x = x + 1 in (f 1 :: Int, f 1 :: Double)

undecided = show -- error: ambiguous

sorted = sort -- error: ambiguous

lambda = \x -> x == x -- error: ambiguous

equal = (==)
onChar = equal 'a'
onBool = equal True -- error: mismatch

localTwice = let s = show in (s 'a', s True) -- error: mismatch

one = 1
rigid :: Num a => a -> a
rigid x = x + one -- error: mismatch

number = 1
asBool = not number -- error: mismatch|no-instance

patterned :: Num a => a
(patterned, _) = (1, 'c') -- error: mismatch|no-instance|bad-declaration

-- A pattern binding can still be polymorphic.
(nil, same) = ([], id)
usePattern = (same 'c' : nil, same True : nil)
signedPart :: [a]
(signedPart, _) = ([], 'c')
narrowed :: Int
(narrowed, alongside) = let n = 1 in (n, n)
-- type: alongside :: Int
