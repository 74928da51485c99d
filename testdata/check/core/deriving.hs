module Deriving where

import Data.Ix

data Color = Red | Green deriving (Eq, Ord, Enum, Bounded, Show, Read, Ix)
data Point = Point Int Char deriving (Eq, Ord, Bounded, Ix)
newtype Box a = Box a deriving (Eq, Ord, Bounded, Show, Read)
data Phantom a = Phantom deriving Eq
data Left a b = Left' a deriving (Eq)
data None = None deriving ()
data Qualified = Qualified deriving (Prelude.Eq)

-- The context is the least that the fields need.
data Even a b = Stop | Even a (Odd a b) deriving Eq
data Odd a b = Odd b (Even a b) deriving Eq
data Nested a = Flat a | Nested (Nested [a]) deriving Show
data Swaps a b = Here a | Swapped (Swaps b a) deriving Eq

phantom = Phantom == (Phantom :: Phantom (Int -> Int))
onlyLeft x = Left' x == (Left' x `asTypeOf` undefined)
-- type: onlyLeft :: Eq a => a -> Bool
mutual x y = Even x (Odd y Stop) == Stop
-- type: mutual :: (Eq a, Eq b) => a -> b -> Bool
swapped x y = Here x == Swapped (Here y)
-- type: swapped :: (Eq a, Eq b) => a -> b -> Bool

-- A derived instance and a written one can rest on each other.
data Written a = Written a (Derived a)
instance Ord a => Eq (Written a) where _ == _ = True
data Derived a = Derived (Written a) | End deriving Eq
throughWritten x = Derived x == End
-- type: throughWritten :: Ord a => Written a -> Bool

-- So can two derived ones that nothing else connects.
data Early = Early Late deriving (Eq, Ord)
data Late = Late deriving (Ord, Eq)

boxedFunction = Box not == Box not -- error: no-instance

notDerived = show None -- error: no-instance

data Function = Function (Int -> Int) deriving Eq -- error: no-instance

data Holds = Holds None deriving Show -- error: no-instance

data NoSuperclass = NoSuperclass deriving Ord -- error: no-instance

data Higher f = Higher (f Int) deriving Eq -- error: no-instance|bad-deriving

data Age = Age Int deriving (Eq, Num) -- error: bad-deriving

class Own a where own :: a
data Owned = Owned deriving Own -- error: bad-deriving

data Void deriving Enum -- error: bad-deriving

data Fields = Fields Int | Other deriving Enum -- error: bad-deriving

data Counted = Counted Int deriving Enum -- error: bad-deriving

data Sum = One Int | Two deriving Bounded -- error: bad-deriving

data Indexed = Indexed Int | Outside deriving (Eq, Ord, Ix) -- error: bad-deriving

data Unbounded = Unbounded Integer deriving Bounded -- error: no-instance

data Twice = Twice deriving (Eq, Eq) -- error: overlap

data Also = Also deriving Eq -- error: overlap
instance Eq Also where _ == _ = True

data Unknown = Unknown deriving Nowhere -- error: unbound

data NotAClass = NotAClass deriving Maybe -- error: kind

-- A context may have a variable applied to other variables.
data Applied f g a = Applied (f (g a)) deriving Show
