-- Search: counts the ways to place queens that do not attack each other.
module Main where

placements :: Int -> [[Int]]
placements size = go size
  where
    go 0 = [[]]
    go row = [column : others | others <- go (row - 1), column <- [1 .. size], safe column others]
    safe column others = and [column /= other && abs (column - other) /= distance | (distance, other) <- zip [1 ..] others]

main :: IO ()
main = print (length (placements 10))
