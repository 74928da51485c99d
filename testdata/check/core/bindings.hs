module Bindings where

twice = 'a'
twice = 'b' -- error: duplicate

apart 0 = 'a'
between = 'b'
apart _ = 'c' -- error: duplicate

same x x = x -- error: duplicate

nested (x, Just x) = x -- error: duplicate

lambda = \x x -> x -- error: duplicate

alias x@(Just x) = x -- error: duplicate

alternative p = case p of (y, y) -> y -- error: duplicate

generator ps = [y | (y, y) <- ps] -- error: duplicate

(left, left) = ('a', 'b') -- error: duplicate

(shared, _) = ('a', 'b')
shared = 'c' -- error: duplicate

local = y
  where
    y = 'a'
    y = 'b' -- error: duplicate

signed :: Char
signed :: Char -- error: duplicate
signed = 'a'

listed, listed :: Char -- error: duplicate
listed = 'a'

uneven [] = 0
uneven (_ : _) _ = 1 -- error: arity

lonely :: Int -- error: missing-binding

inner x = x
  where
    x :: Int -- error: missing-binding

outer :: Int
outer = 1

elsewhere = outer
  where
    outer :: Int -- error: missing-binding

leaks = (let y = 'a' in y, y) -- error: unbound

otherClause 0 = z where z = 1
otherClause _ = z -- error: unbound

laterGenerator = [x | x <- ys, ys <- ["a"]] -- error: unbound

laterStatement = do
  print later -- error: unbound
  later <- getLine
  return ()

noConstructor = Nope -- error: unbound

noPattern Nope = 'a' -- error: unbound

noQualifier = List.map -- error: unbound

-- Shadowing is allowed everywhere.
shadow x = \x -> let x = 'a' in [x | x <- [x], x <- [x]]
-- type: shadow :: a -> b -> String
rebind = do { x <- getLine; x <- return (length x); let { y = x }; return y }
-- type: rebind :: IO Int

-- A `where` covers every guard, and a `let` is recursive.
sign n
  | n < zero = -1
  | n > zero = 1
  | otherwise = zero
  where zero = 0 :: Int
ones = let xs = 'a' : ys; ys = 'b' : xs in xs

-- A function can be defined infix, and with more arguments after parentheses.
x `on2` y = (x, y)
(f <.> g) x = f (g x)
(<+>) a b = a ++ b
Just a <?> _ = a
Nothing <?> b = b
-- type: (<.>) :: (b -> c) -> (a -> b) -> a -> c

-- A signature can stand anywhere beside its binding, and name several.
first = 'a'
second = 'b'
first, second :: Char

-- The special words of Haskell and Sorrel are ordinary names.
as qualified hiding = (qualified, hiding)
sort rules law = rules law
overload syntax coercion = syntax coercion
forall family role = family role

-- A name of the module's own clashes with an import only where it is used.
lookup key = key
qualifiedOwn = Bindings.lookup 'a'
qualifiedPrelude = Prelude.lookup 'a' [('a', True)]
shadowed lookup = lookup

clash = lookup 'a' -- error: ambiguous-name

_ = 'a'
_ = True
[] = ""

!strict = True -- error: bad-declaration|syntax
