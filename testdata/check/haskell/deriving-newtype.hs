{-# LANGUAGE DerivingVia, FunctionalDependencies #-}
import Data.Monoid
import qualified Data.Set as Set

class Monad m => Counts n m | m -> n where
  tick :: n -> m n
newtype Counter n a = Counter (n -> (a, n)) deriving Functor
instance Applicative (Counter n) where
  pure x = Counter (x,)
  Counter f <*> Counter g = Counter (\n -> let (h, m) = f n; (x, k) = g m in (h x, k))
instance Monad (Counter n) where
  Counter f >>= next = Counter (\n -> let (x, m) = f n; Counter g = next x in g m)
instance Counts n (Counter n) where
  tick step = Counter (, step)

newtype Age = Age Int deriving (Eq, Ord, Enum, Num, Real, Integral)
newtype App a = App (Counter Int a) deriving (Functor, Applicative, Monad, Counts Int)
newtype Over m a = Over (m a) deriving (Functor, Applicative, Monad, Counts n)
newtype Box a = Box a deriving newtype (Show, Num) deriving stock Eq
newtype Total a = Total a deriving (Semigroup, Monoid) via Sum a
newtype Forest = Forest [Forest] deriving Semigroup

-- type: twice :: App Int
twice = App (pure ()) >> tick 2

-- type: double :: Num a => Box a -> Box a
double box@(Box _) = box + box

-- type: total :: Num a => a -> Total a
total x = Total x <> mempty

newtype Name = Name String deriving Num -- error: no-instance

newtype Swapped a = Swapped (a, Int) deriving (Functor, Applicative) -- error: bad-deriving

data Plain = Plain Int deriving newtype Num -- error: bad-deriving

newtype Wrong = Wrong Int deriving Semigroup via Any -- error: no-instance

data Boxed = Boxed Int deriving Semigroup via Sum Int -- error: no-instance

newtype Listed a = Listed [a] deriving newtype (Functor, Foldable, Traversable) -- error: no-instance

newtype Bare a = Bare (Counter Int a) deriving Counts -- error: bad-deriving

newtype Other m a = Other (m a) deriving (Functor, Applicative, Monad, Counts Int) -- error: no-instance

newtype Own a = Own (Counter Int a) deriving (Functor, Applicative, Monad, Counts a) -- error: bad-deriving

class Keyed a where keys :: a -> Set.Set a
instance Keyed Int where keys = Set.singleton

newtype Key = Key Int deriving Keyed -- error: no-instance
