-- Shortest paths and dynamic programming, with sets and lazy arrays.
module Main where

import Data.Array
import Data.Bits (popCount, shiftL, testBit, (.|.))
import Data.List (foldl', minimumBy, unfoldr)
import qualified Data.Map as Map
import Data.Ord (comparing)
import qualified Data.Set as Set

data Town = Ash | Birch | Cedar | Elm | Fir deriving (Eq, Ord, Show, Enum, Bounded, Ix)

type Graph node cost = Map.Map node [(node, cost)]

undirected edges = Map.fromListWith (++) (concat [[(a, [(b, w)]), (b, [(a, w)])] | (a, b, w) <- edges])

roads :: Graph Town Int
roads = undirected [(Ash, Birch, 7), (Ash, Cedar, 2), (Cedar, Birch, 3), (Birch, Elm, 1), (Cedar, Fir, 11), (Elm, Fir, 4)]

dijkstra :: (Ord node, Ord cost, Num cost) => Graph node cost -> node -> Map.Map node (cost, [node])
dijkstra graph start = go (Set.singleton (0, start, [])) Map.empty
  where
    go frontier settled = case Set.minView frontier of
      Nothing -> settled
      Just ((cost, here, trail), rest)
        | here `Map.member` settled -> go rest settled
        | otherwise ->
            let next = [(cost + w, there, here : trail) | (there, w) <- Map.findWithDefault [] here graph]
             in go (foldr Set.insert rest next) (Map.insert here (cost, reverse (here : trail)) settled)

towns = [minBound .. maxBound]

distances :: Array (Town, Town) Int
distances = array ((Ash, Ash), (Fir, Fir)) [((a, b), fst (dijkstra roads a Map.! b)) | a <- towns, b <- towns]

-- The shortest round trip from Ash, over the sets of towns already seen.
tour :: Int
tour = best ! (1, Ash)
  where
    everything = (1 `shiftL` length towns) - 1 :: Int
    limits = ((0, minBound), (everything, maxBound))
    best = listArray limits (map cost (range limits))
    cost (seen, here)
      | popCount seen == length towns = distances ! (here, Ash)
      | otherwise = minimum
          [ distances ! (here, there) + best ! (seen .|. 1 `shiftL` fromEnum there, there)
          | there <- towns
          , not (testBit seen (fromEnum there))
          ]

editDistance xs ys = table ! (m, n)
  where
    (m, n) = (length xs, length ys)
    table = array ((0, 0), (m, n)) [((i, j), cell i j) | i <- [0 .. m], j <- [0 .. n]]
    cell i 0 = i
    cell 0 j = j
    cell i j = minimum [table ! (i - 1, j) + 1, table ! (i, j - 1) + 1, table ! (i - 1, j - 1) + change]
      where change = if xs !! (i - 1) == ys !! (j - 1) then 0 else 1

nearest word = minimumBy (comparing (editDistance word . show)) towns

histogram :: (Ix a, Bounded a) => [a] -> Array a Int
histogram xs = accumArray (+) 0 (minBound, maxBound) (zip xs (repeat 1))

digits = reverse . unfoldr (\n -> if n == 0 then Nothing else Just (n `mod` 10, n `div` 10))

main :: IO ()
main = do
  let paths = dijkstra roads Ash
  mapM_ print (Map.elems paths)
  print (tour, foldl' (+) 0 (digits tour))
  print (editDistance "kitten" "sitting", nearest "Ceder")
  print (assocs (histogram (concatMap snd (Map.elems paths))))
