-- Numerical methods, with dual numbers for derivatives and exact fractions for checking.
module Main where

import Data.Complex
import Data.List (genericLength, sort)
import Data.Ratio
import Text.Printf (printf)

data Dual a = Dual a a deriving (Eq, Show)

instance Num a => Num (Dual a) where
  Dual x x' + Dual y y' = Dual (x + y) (x' + y')
  Dual x x' * Dual y y' = Dual (x * y) (x * y' + x' * y)
  negate (Dual x x') = Dual (negate x) (negate x')
  abs (Dual x x') = Dual (abs x) (x' * signum x)
  signum (Dual x _) = Dual (signum x) 0
  fromInteger n = Dual (fromInteger n) 0

instance Fractional a => Fractional (Dual a) where
  recip (Dual x x') = Dual (recip x) (-x' / (x * x))
  fromRational r = Dual (fromRational r) 0

derivative f x = let Dual _ slope = f (Dual x 1) in slope

newton :: Fractional a => (Dual a -> Dual a) -> a -> [a]
newton f = iterate improve
  where
    improve x = x - y / slope
      where Dual y slope = f (Dual x 1)

tolerance = 1.0e-9

converge (x : rest@(y : _))
  | abs (x - y) < tolerance = y
  | otherwise = converge rest
converge _ = error "converge: the sequence ended"

simpson :: Int -> (Double -> Double) -> Double -> Double -> Double
simpson n f a b = h / 3 * sum [weight i * f (a + fromIntegral i * h) | i <- [0 .. n]]
  where
    h = (b - a) / fromIntegral n
    weight i
      | i == 0 || i == n = 1
      | odd i = 4
      | otherwise = 2

mean xs = sum xs / genericLength xs

variance :: [Double] -> Double
variance xs = sum [(x - m) ^ 2 | x <- xs] / fromIntegral (length xs - 1)
  where m = mean xs

median xs
  | even n = (sorted !! (half - 1) + sorted !! half) / 2
  | otherwise = sorted !! half
  where
    sorted = sort xs
    n = length xs
    half = n `div` 2

harmonic :: Integer -> Rational
harmonic n = sum [1 % k | k <- [1 .. n]]

continued :: Rational -> [Integer]
continued r
  | fraction == 0 = [whole]
  | otherwise = whole : continued (recip fraction)
  where (whole, fraction) = properFraction r

quadraticRoots a b c = [(-b + sign * root) / (2 * a) | sign <- [1, -1]]
  where root = sqrt (b * b - 4 * a * c)

isqrt :: Int -> Int
isqrt = floor . sqrt . fromIntegral

primes = 2 : [n | n <- [3, 5 ..], all (\p -> n `mod` p /= 0) (takeWhile (<= isqrt n) primes)]

main = do
  printf "root of two: %.6f\n" (converge (newton (\x -> x * x - 2) 1) :: Double)
  print (newton (\x -> x * x - 2) (1 :: Rational) !! 3)
  print (derivative (\x -> x ^ 3 + 2 * x) 2)
  printf "area: %.4f\n" (simpson 100 sin 0 pi)
  let sample = [2, 4, 4, 4, 5, 5, 7, 9]
  print (mean sample, median sample, round (variance sample * 100))
  print (harmonic 5, continued (harmonic 5), numerator (harmonic 7))
  print (map magnitude (quadraticRoots 1 (-6) (25 :+ 0)))
  print (take 10 primes)
