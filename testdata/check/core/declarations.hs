module Declarations where

data Void
data Strict a = Strict !a !(Maybe a) a
data Infix a = a :+ a | a `With` !Int | (:-) a a
newtype Wrapped a = Wrapped { unwrap :: [a] }
data Same = Same
type Forest a = [Rose a]
data Rose a = Rose a (Forest a)
type Constant a b = a

children (Rose _ forest) = forest
-- type: children :: Rose a -> Forest a

-- A synonym that drops a parameter says nothing about it.
dropped :: Constant Int Bool -> Constant Int Char
dropped x = x

data Twice = A
data Twice = B -- error: duplicate

data Clash = C
class Clash a -- error: duplicate

data Repeated = D | D -- error: duplicate

data First = E
data Second = E -- error: duplicate

data Parameters a a = Parameters -- error: duplicate

type Synonym a a = a -- error: duplicate

data Free = Free a -- error: unbound

type Open = [a] -- error: unbound

data Missing = Missing Nowhere -- error: unbound

type Loop = [Loop] -- error: cycle

type P = P -- error: cycle

type Ping = Maybe Pong -- error: cycle
type Pong = [Ping] -- error: cycle

newtype Two = Two Int Int -- error: bad-declaration

newtype None = None -- error: bad-declaration

newtype Choice = This Int | That Int -- error: syntax

newtype Forced = Forced !Int -- error: bad-declaration

-- A context on a data type constrains the constructors that use its variable.
data Ord a => Sorted a = Unsorted | Sorted [a]
build xs = Sorted xs
-- type: build :: Ord a => [a] -> Sorted a
nothing = Unsorted
-- type: nothing :: Sorted a
contents (Sorted xs) = xs
-- type: contents :: Ord a => Sorted a -> [a]

data Eq b => Stray a = Stray a -- error: unbound
