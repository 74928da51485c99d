module Defaulting where

import Data.Bits
import Data.Ix
import Text.Printf

whole = 1 + 2
-- type: whole :: Integer
fraction = 1 / 2
-- type: fraction :: Double
shown = show (2 ^ 3 + 0.5)
enumerated = [1 .. 3]
-- type: enumerated :: [Integer]
parsed s = show (read s + 1)
rounded x = round (fromIntegral x / 2)
-- type: rounded :: (Integral a, Integral b) => a -> b
power x = x ^ 2
-- type: power :: Num a => a -> a
indexed = inRange (0, 9) 3
insideSignature :: String
insideSignature = show (truncate 2.5)
unusedLocal x = let n = 1 in x
inGuard x | 1 < 2 = x

class Own a where own :: a -> String
instance Own Integer where own = show

ownClass = own 1 -- error: ambiguous

libraryClass = popCount 7 -- error: ambiguous

formatted = printf "%d" 1 :: String -- error: ambiguous

notNumeric = show [] -- error: ambiguous

noCandidate = show (1 + maxBound) -- error: ambiguous

impossible = show (1 `div` 2 / 3) -- error: ambiguous

container = length (pure 'c') -- error: ambiguous

-- The variable must stand alone in each of its predicates.
inside :: (Applicative f, Show (f Integer)) => f b -> String
inside x = show (1 <$ x) -- error: ambiguous
-- ghc: accepts, though the Report does not

-- In a group, each member must decide every variable of the context.
outer x = const True (inner 'c') && x == x
inner c = outer undefined -- error: ambiguous

-- An action of `printf` gives ().
report n = do { putStrLn "n:"; printf "%d" (n :: Int) }
counted = printf "n" :: IO Int -- error: no-instance
-- type: report :: Int -> IO ()
