{-# LANGUAGE DerivingStrategies #-}
import Data.Typeable
import GHC.Generics

data Tree a = Leaf | Node (Tree a) a (Tree a) deriving (Functor, Foldable, Traversable, Generic, Generic1, Typeable)
data Rose f a = Rose a (f (Rose f a)) deriving (Functor, Foldable, Traversable)
data Nested e a = Nested (Either e [a], Int) (Int -> Int) deriving (Functor, Foldable, Traversable)
newtype Cont r a = Cont ((a -> r) -> r) deriving stock Functor
newtype Each a = Each (forall b. Show b => b -> a) deriving stock Functor
data Never a deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
type Pair a = (a, a)
data Both a = Both (Pair a) deriving Functor

-- type: mapRose :: Functor f => (a -> b) -> Rose f a -> Rose f b
mapRose f rose@(Rose _ _) = fmap f rose

-- type: sumRose :: (Foldable f, Num a) => Rose f a -> a
sumRose rose@(Rose _ _) = sum rose

data Plain = Plain deriving Functor -- error: bad-deriving

data Higher f = Higher (f Int) deriving Functor -- error: bad-deriving

data Test a = Test (a -> Bool) deriving Functor -- error: bad-deriving

data Lazy a = Lazy (Int -> a) deriving (Functor, Foldable) -- error: bad-deriving

data First a = First (Either a Int) deriving Functor -- error: bad-deriving

data Sealed a = Sealed a
data Holder a = Holder (Sealed a) deriving Functor -- error: no-instance

data Fixed f a = Fixed (f Int a) deriving Functor -- error: no-instance

data Alone a = Alone a deriving Traversable -- error: no-instance

data Nothing deriving Bounded -- error: bad-deriving

data Count = Count Int deriving Num -- error: bad-deriving

newtype Stocked = Stocked Int deriving stock Num -- error: bad-deriving

data Shown = forall a. Show a => Shown a deriving Show -- error: bad-deriving

data Identical = Identical (forall a. a -> a) deriving Eq -- error: bad-deriving

data Pairs a = Pairs (a, Int) deriving Generic1 -- error: bad-deriving

data Own = Own
instance Typeable Own -- error: bad-instance

describe :: a -> TypeRep
describe x = typeOf x -- error: no-instance
