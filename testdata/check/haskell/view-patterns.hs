{-# LANGUAGE ViewPatterns #-}
import Data.List (stripPrefix, uncons)
import Text.Read (readMaybe)

size (length -> n) = n
-- type: size :: Foldable t => t a -> Int

-- A view sees the variables to its left.
after prefix (stripPrefix prefix -> Just rest) = rest
after _ whole = whole

nested (f, f -> (g -> n)) = n

g :: Int -> Int
g = (+ 1)

-- Clauses with the same view cover its results together.
total :: [Int] -> Int
total (uncons -> Nothing) = 0
total (uncons -> Just (x, xs)) = x + total xs

partial :: [Int] -> Int
partial (uncons -> Just (x, _)) = x -- warning: incomplete

mixed :: [Int] -> Int
mixed [] = 0
mixed (last -> 0) = 1
mixed (last -> 0) = 2 -- warning: redundant
mixed (_ : _) = 3

-- One text may be two functions.
parsed :: String -> String
parsed (readMaybe -> Just n) = show (n + 1 :: Int)
parsed (readMaybe -> Just b) = show (not b)
parsed _ = "neither"

differing :: (Int -> Bool, Int -> Bool) -> Int -> Int
differing (p, _) (p -> True) = 1
differing (_, p) (p -> True) = 2
differing _ _ = 3

(words -> [first, second]) = "a b"

inLet s = n + 1 where (length -> n) = s

inDo = do
  (reverse -> c : _) <- ["", "ab"]
  pure c

results = (after "a" "ab", total [1, 2, 3], map parsed ["1", "True", ""], first ++ second, inLet "abc", inDo, nested (length, "ab"))
-- eval: results ==> ("b",6,["2","False","neither"],"ab",4,"b",3)

tooEarly (f -> n) f = n -- error: unbound

notAFunction ('a' -> n) = n -- error: mismatch

wrongArgument :: Int -> Bool
wrongArgument (not -> b) = b -- error: mismatch

wrongResult (not -> 'a') = () -- error: mismatch
