module Fixity where

infixl 6 <+
infixr 6 +>
infix 4 ===
infixr 5 `Cons`
infixl `pair`

a <+ b = (a, b)
a +> b = (a, b)
a === b = (a, b)
pair a b = (a, b)
a % b = (a, b)
data List a = Nil | a `Cons` List a

leftward = 'a' <+ True <+ ()
-- type: leftward :: ((Char, Bool), ())
rightward = 'a' +> True +> ()
-- type: rightward :: (Char, (Bool, ()))
looser = 'a' === True <+ ()
-- type: looser :: (Char, (Bool, ()))
undeclared = 'a' +> True % () % "s"
-- type: undeclared :: (Char, ((Bool, ()), String))
noPrecedence = 'a' +> True `pair` () `pair` "s"
-- type: noPrecedence :: (Char, ((Bool, ()), String))
second (_ `Cons` x `Cons` _) = x
qualified = 'a' Fixity.+> True Fixity.+> ()

-- A local binding has its own fixity, or else the default one.
localFixity = 'a' # True # ()
  where
    infixr 3 #
    a # b = (a, b)
-- type: localFixity :: (Char, (Bool, ()))
parameter (+>) = 'a' +> 'b' +> 'c'
-- type: parameter :: (Char -> Char -> Char) -> Char
shadowing = let a +> b = (a, b) in 'a' +> True +> ()
-- type: shadowing :: ((Char, Bool), ())

class Joins a where
  infixr 5 +++
  (+++) :: Char -> a -> a
joined x = 'a' +++ 'b' +++ x

negations x = (- x ^ 2, - x + 1, x == -1, -x * 2, [-1, -2], x - 1, (subtract 1) x, (- 1) + x)
sections = ((+ 2 * 3), (2 * 3 +), (1 + 2 +), (++ "a" ++ "b"), (`div` 2), (-1 +))
  :: (Int -> Int, Int -> Int, Int -> Int, String -> String, Int -> Int, Int -> Int)
toTheEnd x = x + if x > 0 then 1 else 2 + 3
lambdaOperand m = m >>= \x -> m >>= \y -> return (x, y)
annotated = 1 + 2 :: Int

chained a b c = a == b == c -- error: fixity

between a b c = a < b <= c -- error: fixity

opposed = 'a' <+ 'b' +> 'c' -- error: fixity

afterPlus x = x + -1 -- error: fixity

afterTimes x = x * -1 -- error: fixity

rightOfMinus x = - x +> x -- error: fixity

looseRight = (* 1 + 2) -- error: fixity

looseLeft = (1 + 2 *) -- error: fixity

wrongSide = (+ 1 + 2) -- error: fixity

negatedOperand = (- 1 *) -- error: fixity

infix 5 :=:
data Equation = Equation :=: Equation | Atom
inPattern (a :=: b :=: c) = a -- error: fixity

infixl 10 <!> -- error: fixity
a <!> _ = a

infixl 5 <?>
infixr 5 <?> -- error: duplicate
a <?> _ = a

infixl 5 <??> -- error: missing-binding

infixl 5 `seq` -- error: missing-binding

notHere = 'a' where infixl 5 <+ -- error: missing-binding

infixl 7 <*<
x : _ <*< _ = x -- error: fixity
