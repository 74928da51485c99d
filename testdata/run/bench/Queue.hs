-- Data.Sequence: a game of marbles in a circle, a breadth-first search, and a list that is shuffled by position.
module Main where

import Data.Foldable (foldl', toList)
import Data.Sequence (Seq, ViewL (..), ViewR (..), (<|), (|>))
import qualified Data.Sequence as Seq

turnLeft, turnRight :: Seq a -> Seq a
turnLeft circle = case Seq.viewl circle of
  x :< rest -> rest |> x
  EmptyL -> circle
turnRight circle = case Seq.viewr circle of
  rest :> x -> x <| rest
  EmptyR -> circle

highScore :: Int -> Int -> Int
highScore players final = go 1 (Seq.singleton 0) (Seq.replicate players 0)
  where
    go marble circle scores
      | marble > final = maximum scores
      | marble `mod` 23 /= 0 = (go (marble + 1) $! turnLeft circle |> marble) scores
      | rest :> taken <- Seq.viewr (iterate turnRight circle !! 7) =
          go (marble + 1) (turnLeft rest) $! Seq.adjust' (+ (marble + taken)) (marble `mod` players) scores

-- The sum of the depths of the numbers below a limit, in the tree where n has the children 2n and 2n + 1.
depths :: Int -> Int
depths limit = go 0 (Seq.singleton (1, 0))
  where
    go total queue = case Seq.viewl queue of
      EmptyL -> total
      (n, depth) :< rest -> (go $! total + depth) (foldl' (|>) rest [(child, depth + 1) | child <- [2 * n, 2 * n + 1], child < limit])

shuffled :: Int -> Seq Int
shuffled size = foldl' move (Seq.fromList [1 .. size]) [1 .. 4 * size]
  where
    move xs step = let i = step * 7919 `mod` size; x = Seq.index xs i in Seq.insertAt (x * step `mod` size) x (Seq.deleteAt i xs)

main :: IO ()
main = do
  print (highScore 431 700000)
  print (depths 400000)
  print (take 5 (toList (shuffled 20000)))
