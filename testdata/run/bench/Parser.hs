-- A parser: combinators read long arithmetic expressions, which are then evaluated.
module Main where

import Data.Char (digitToInt, isDigit)

newtype Parser a = Parser {parse :: String -> Maybe (a, String)}

infixl 1 `andThen`
infixl 2 `orElse`

give :: a -> Parser a
give x = Parser (\s -> Just (x, s))

andThen :: Parser a -> (a -> Parser b) -> Parser b
p `andThen` f = Parser (\s -> maybe Nothing (\(x, rest) -> parse (f x) rest) (parse p s))

orElse :: Parser a -> Parser a -> Parser a
p `orElse` q = Parser (\s -> maybe (parse q s) Just (parse p s))

satisfy :: (Char -> Bool) -> Parser Char
satisfy test = Parser first
  where
    first (c : rest) | test c = Just (c, rest)
    first _ = Nothing

several, several1 :: Parser a -> Parser [a]
several p = several1 p `orElse` give []
several1 p = p `andThen` \x -> several p `andThen` \xs -> give (x : xs)

data Expr = Number Int | Binary Char Expr Expr

chain :: String -> Parser Expr -> Parser Expr
chain operators operand = operand `andThen` more
  where
    more left = (satisfy (`elem` operators) `andThen` \op -> operand `andThen` \right -> more (Binary op left right)) `orElse` give left

expression, factor :: Parser Expr
expression = chain "+-" (chain "*" factor)
factor = number `orElse` (satisfy (== '(') `andThen` \_ -> expression `andThen` \e -> satisfy (== ')') `andThen` \_ -> give e)
  where
    number = several1 (satisfy isDigit) `andThen` \digits -> give (Number (foldl (\n d -> 10 * n + digitToInt d) 0 digits))

value :: Expr -> Int
value (Number n) = n
value (Binary op a b) = apply op (value a) (value b) `mod` 10007
  where
    apply '+' = (+)
    apply '-' = (-)
    apply _ = (*)

text :: Int -> Int -> ShowS
text 0 seed = shows (seed `mod` 997)
text depth seed = showChar '(' . text (depth - 1) (seed * 3 + 1) . showChar ("+-*" !! (seed `mod` 3)) . text (depth - 1) (seed + 7) . showChar ')'

main :: IO ()
main = print (sum [maybe 0 (value . fst) (parse expression (text 8 seed "")) | seed <- [1 .. 400]])
