-- Overloaded code on lists: three sorts and a search tree, over pairs.
module Main where

import Data.List (foldl', sort)

quicksort, mergesort, treesort :: Ord a => [a] -> [a]
quicksort [] = []
quicksort (pivot : xs) = quicksort [x | x <- xs, x < pivot] ++ pivot : quicksort [x | x <- xs, x >= pivot]
mergesort xs
  | null front = back
  | otherwise = merge (mergesort front) (mergesort back)
  where
    (front, back) = splitAt (length xs `div` 2) xs
    merge a@(x : as) b@(y : bs) = if x <= y then x : merge as b else y : merge a bs
    merge as bs = as ++ bs
treesort xs = flatten (foldl' (flip insert) Tip xs) []
  where
    insert x Tip = Fork Tip x Tip
    insert x (Fork left y right) = if x < y then Fork (insert x left) y right else Fork left y (insert x right)
    flatten Tip rest = rest
    flatten (Fork left x right) rest = flatten left (x : flatten right rest)

data Tree a = Tip | Fork !(Tree a) a !(Tree a)

numbers :: Int -> [(Int, Int)]
numbers seed = take 2000 [(n `mod` 100, n) | n <- iterate (\n -> n * 171 `mod` 30269) seed]

main :: IO ()
main = print (length [() | seed <- [1 .. 40], let xs = numbers seed, all (== sort xs) [quicksort xs, mergesort xs, treesort xs]])
