Two puzzles by backtracking
===========================

Both searches below are lists of successes: a choice is a list, and a dead end is the empty one.

> module Main where
>
> import Control.Monad (foldM, guard)
> import Data.List (delete, transpose, (\\))

Queens
------

A board lists the column of the queen in each row, the latest row first.

> type Board = [Int]
>
> queens :: Int -> [Board]
> queens n = foldM place [] [1 .. n]
>   where
>     place board _ = [column : board | column <- [1 .. n] \\ board, safe column board]
>     safe column board = and [abs (column - other) /= distance | (distance, other) <- zip [1 ..] board]

To draw one, mark a square in each row.

> draw board = unlines [[if c == column then 'Q' else '.' | c <- [1 .. size]] | column <- board]
>   where size = length board

Magic squares
-------------

`pick` takes one element out of a list, in every possible way.

> pick xs = [(x, delete x xs) | x <- xs]
>
> picks :: Eq a => Int -> [a] -> [([a], [a])]
> picks 0 pool = [([], pool)]
> picks k pool = do
>   (x, rest) <- pick pool
>   (xs, left) <- picks (k - 1) rest
>   return (x : xs, left)

Each row is checked as soon as it is chosen, and the columns and diagonals at the end.

> total = 15
>
> squares :: [[[Int]]]
> squares = do
>   (top, rest) <- row [1 .. 9]
>   (middle, others) <- row rest
>   (bottom, _) <- row others
>   let square = [top, middle, bottom]
>   guard (all balanced (transpose square))
>   guard (balanced (diagonal square) && balanced (diagonal (map reverse square)))
>   return square
>  where
>   row = filter (balanced . fst) . picks 3
>   balanced line = sum line == total
>
> diagonal rows = zipWith (!!) rows [0 ..]

Results
-------

> main :: IO ()
> main = do
>   print [length (queens n) | n <- [1 .. 6]]
>   putStr (draw (head (queens 6)))
>   print (length squares)
>   mapM_ (putStrLn . unwords . map show) (head squares)
