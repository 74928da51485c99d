-- Data.Map: shortest paths on a weighted grid, and a table of how often each distance occurs.
module Main where

import Data.List (foldl')
import qualified Data.Map as Map

type Cell = (Int, Int)

size :: Int
size = 220

neighbours :: Cell -> [(Cell, Int)]
neighbours (x, y) =
  [((a, b), 1 + (a * 31 + b * 17 + a * b) `mod` 9) | (a, b) <- [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)], all inside [a, b]]
  where
    inside n = 0 <= n && n < size

distances :: Map.Map Cell Int
distances = go (Map.singleton (0, (0, 0)) ()) Map.empty
  where
    go frontier settled
      | Map.null frontier = settled
      | cell `Map.member` settled = go rest settled
      | otherwise = go (foldl' reach rest (neighbours cell)) (Map.insert cell distance settled)
      where
        (((distance, cell), _), rest) = Map.deleteFindMin frontier
        reach queue (next, cost)
          | next `Map.member` settled = queue
          | otherwise = Map.insert (distance + cost, next) () queue

main :: IO ()
main = do
  print (distances Map.! (size - 1, size - 1))
  print (maximum (Map.elems (Map.fromListWith (+) [(d, 1 :: Int) | d <- Map.elems distances])))
