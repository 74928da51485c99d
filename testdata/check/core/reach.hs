-- A value that hides another and uses itself is most often meant as an assignment.
bumped :: Int -> Int
bumped x = let x = x + 1 in x -- warning: self-reference

counted :: Int
counted = let n = n + 1 in n -- warning: self-reference

ones :: [Int]
ones = let xs = 1 : xs in xs

repeated :: (Int -> Int) -> Int -> Int
repeated go = let go = \n -> if n > 0 then go (n - 1) else 0 in go
