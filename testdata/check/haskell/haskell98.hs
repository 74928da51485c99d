{-# LANGUAGE Haskell98 #-}

factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n
-- type: factorial :: Integral a => a -> a

below limit = [n | n + 2 <- [0 .. limit]]

results = (factorial 5, below 4)
-- eval: results ==> (120,[0,1,2])

-- Outside parentheses, this still defines an operator.
local = 2 + 1 where n + 1 = n
-- eval: local ==> 2

data Eq a => Set a = Set [a]

unwrap (Set xs) = xs
-- type: unwrap :: Eq a => Set a -> [a]

fraction :: Double -> Double
fraction (n + 1) = n -- error: no-instance

variables (n + k) = n -- error: syntax

functions = Set [not] -- error: no-instance
