-- A state monad: numbers the leaves of trees, and runs a generator of random numbers.
module Main where

import Control.Monad
import Control.Monad.State

data Tree a = Leaf a | Node (Tree a) (Tree a)

grow :: Int -> Tree ()
grow 0 = Leaf ()
grow depth = Node (grow (depth - 1)) (grow (depth `div` 2))

label :: Tree a -> State Int (Tree Int)
label (Leaf _) = do
  n <- get
  put $! n + 1
  return (Leaf n)
label (Node left right) = liftM2 Node (label left) (label right)

total :: Tree Int -> Int
total (Leaf n) = n
total (Node left right) = (total left + total right) `mod` 10007

roll :: State Int Int
roll = do
  modify (\seed -> (seed * 171) `mod` 30269)
  gets (\seed -> seed `mod` 6 + 1)

game :: Int -> State Int Int
game throws = foldM (\score _ -> roll >>= \n -> return $! score + n) 0 [1 .. throws]

main :: IO ()
main = do
  print (sum [total (evalState (label (grow 40)) start) `mod` 100 | start <- [1 .. 100]])
  print (sum [evalState (game 500) seed | seed <- [1 .. 600]])
