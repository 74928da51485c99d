module Instances where

import qualified Data.List as List
import qualified Data.Semigroup as S

class Named a where
  name, title :: a -> String
  title = ("the " ++) . name
  pairedWith :: Show b => a -> b -> String
  pairedWith x y = name x ++ show y
class (Named a, Eq a) => Person a
class Marker a where {}

data T a = T a
data U = U
data V = V

instance Named Bool where name = show
instance Named a => Named [a] where name = List.intercalate "," . map name
instance (Named a, Named b) => Named (a, b) where name (a, b) = name a ++ name b
instance Named (a -> b) where name _ = "function"
instance Named () where
  name :: () -> String
  name () = "unit"
instance Person Bool
instance Person a => Person [a]
instance Eq U where
  U == U = True
instance Semigroup U where
  (<>) = const
  stimes _ = id

-- Heads may have any shape, so long as no two overlap.
type Numbers = Maybe Int
instance Named Numbers where name _ = "numbers"
instance Named (Maybe Char) where name _ = "letters"
instance Named (Either a a) where name _ = "either"
shapes = [name (Just 'c'), name (Just (length "")), name (Left 'a' `asTypeOf` Right 'b')]

reduced x y = name [(x, [y])]
-- type: reduced :: (Named a, Named b) => a -> b -> String

noInstance = name 'c' -- error: no-instance

deep = name [(True, 'c')] -- error: no-instance

otherShape = name (Just True) -- error: no-instance

instance Named Bool where name _ = "" -- error: overlap

instance Show (Maybe a) where show _ = "" -- error: overlap

instance Marker [a]
instance Marker [Int]

instance Ord V where compare _ _ = EQ -- error: no-instance

instance Functor T where fmap f (T x) = T (f x)
instance Monad T where T x >>= f = f x -- error: no-instance

instance Eq a => Eq (T a) where T a == T b = a == b
instance Ord (T a) where compare _ _ = EQ -- error: no-instance

instance Show (T a) where show (T a) = show a -- error: no-instance

instance Named U where
  name _ = True -- error: mismatch

instance Foldable T where
  foldr _ z (T x) = x -- error: mismatch

instance Named V where
  name _ = ""
  nickname _ = "" -- error: unbound

instance Named Int where
  name _ = ""
  title _ = ""
  name _ = "" -- error: duplicate

instance Named Float where
  (name, title) = (show, show) -- error: bad-declaration

instance Named Double where
  name :: Int -> String
  name = show -- error: mismatch

instance Named Word where
  title :: Word -> String -- error: missing-binding
  name = show

instance Named Ordering where
  infixl 5 `name` -- error: bad-instance
  name = show

instance Named Integer where
  name = show
  pairedWith _ y = name y -- error: no-instance

instance Nowhere U -- error: unbound

instance Named Nowhere -- error: unbound

instance Maybe U -- error: kind

instance Marker b => Marker (T a) -- error: ambiguous|non-decreasing|unbound

instance Marker (f (f a)) => Marker (Either (f a) b) -- error: non-decreasing

class Any a where anything :: a
instance Named a => Any a -- error: non-decreasing

instance Eq [a] => Marker (Maybe [a])

class Loop a => Loop a -- error: cycle

class Pong a => Ping a -- error: cycle
class Ping a => Pong a -- error: cycle

class Two a b

class None

class Eq b => Stray a -- error: unbound

class Eq [a] => Shaped a

class Lacks a where
  lacks :: Int -- error: ambiguous

class Constrains a where
  constrains :: Eq a => a -> Bool

class Undeclared a where
  undeclared _ = True -- error: unbound

class WrongDefault a where
  wrongDefault :: a -> Int
  wrongDefault x = x -- error: mismatch

class NeedsMore a where
  needsMore :: a -> String
  needsMore = show -- error: no-instance

class Again a where
  name :: a -> Int -- error: duplicate

class Both a where
  both :: a
both = 'c' -- error: duplicate

class Patterned a where
  one, two :: a
  (one, two) = undefined -- error: bad-declaration

class Eq (f Int) => Applied f
