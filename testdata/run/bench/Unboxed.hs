-- Unboxed arrays that are changed in place: a sieve, and the table of a knapsack.
module Main where

import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.Array.Unboxed

sieve :: Int -> UArray Int Bool
sieve n = runSTUArray (do
  marks <- newArray (2, n) True
  forM_ (takeWhile (\i -> i * i <= n) [2 ..]) $ \i -> do
    isPrime <- readArray marks i
    when isPrime $ forM_ [i * i, i * i + i .. n] $ \j -> writeArray marks j False
  return marks)

knapsack :: Int -> [(Int, Int)] -> Int
knapsack room items = runST (do
  best <- newArray (0, room) 0
  mapM_ (pack best) items
  readArray best room)
  where
    pack :: STUArray s Int Int -> (Int, Int) -> ST s ()
    pack best (weight, worth) = forM_ [room, room - 1 .. weight] $ \w -> do
      without <- readArray best w
      with <- readArray best (w - weight)
      writeArray best w (max without (with + worth))

main :: IO ()
main = print (length (filter id (elems (sieve 1000000))), knapsack 5000 [(1 + n * 37 `mod` 90, n * 53 `mod` 100) | n <- [1 .. 200]])
