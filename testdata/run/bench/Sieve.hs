-- Sieves: a lazy list of primes by filtering, and another by merging multiples.
module Main where

filtered :: [Int]
filtered = sieve [2 ..]
  where
    sieve (p : rest) = p : sieve [n | n <- rest, n `mod` p /= 0]
    sieve [] = []

merged :: [Int]
merged = 2 : without [3 ..] (foldr join [] [[p * p, p * p + p ..] | p <- merged])
  where
    join (x : xs) ys = x : union xs ys
    join [] ys = ys

union, without :: [Int] -> [Int] -> [Int]
union a@(x : xs) b@(y : ys) = case compare x y of
  LT -> x : union xs b
  EQ -> x : union xs ys
  GT -> y : union a ys
union xs ys = xs ++ ys
without a@(x : xs) b@(y : ys) = case compare x y of
  LT -> x : without xs b
  EQ -> without xs ys
  GT -> without a ys
without xs _ = xs

main :: IO ()
main = print (filtered !! 2000, merged !! 12000)
