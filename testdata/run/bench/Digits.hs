-- Big numbers: digits of pi from a stream of linear fractions, and a sum of exact fractions.
module Main where

import Data.List (foldl')
import Data.Ratio

piDigits :: [Integer]
piDigits = next 1 0 1 1
  where
    next q r t k
      | digit == (4 * q + r) `div` t = digit : next (10 * q) (10 * (r - digit * t)) t k
      | otherwise = next (q * k) ((2 * q + r) * (2 * k + 1)) (t * (2 * k + 1)) (k + 1)
      where
        digit = (3 * q + r) `div` t

collatz :: Integer -> Int
collatz = go 0
  where
    go steps 1 = steps
    go steps n = steps `seq` go (steps + 1) (if even n then n `div` 2 else 3 * n + 1)

main :: IO ()
main = do
  print (sum (take 4000 piDigits))
  print (length (show (numerator (foldl' (+) 0 [1 % n | n <- [1 .. 500 :: Integer]]))))
  print (sum [collatz (3 ^ n + 2) | n <- [1 .. 400 :: Int]])
