module Kinds where

newtype Fix f = In (f (Fix f))
data Compose f g a = Compose (f (g a))
data Phantom a = Phantom
newtype Transformer t m a = Transformer (t m a, m a)
data Even f = Stop | Even (Odd f)
data Odd f = Odd (f Int) (Even f)
type Reader r = (->) r
type Apply f a = f a
type Pair a = (a, a)
type List = []

prefix :: (->) ((,) Int Bool) ([] Int)
prefix (n, _) = [n]
partial :: Compose (Reader Int) (Either String) Bool
partial = Compose (Right . even)
applied :: Apply List (Apply Maybe Int)
applied = [Just 1]
triple :: Fix ((,,) Int Int) -> ()
triple _ = ()
out (In x) = x
-- type: out :: Fix f -> f (Fix f)

class Shape f where
  size :: f a -> Int
class Shape f => Grows f where
  grown :: Int
    -> f Int
class Lifts t where
  lifted :: Monad m => m a -> t m a
class Functor f => NoMethods f
instance NoMethods Maybe

bare :: Maybe -- error: kind
bare = undefined

asArgument :: Maybe -> Int -- error: kind
asArgument _ = 1

inList :: [Either Int] -- error: kind
inList = []

inTuple :: (Int, IO) -- error: kind
inTuple = undefined

extra :: Maybe Int Int -- error: kind
extra = undefined

noParameters :: Int Bool -- error: kind
noParameters = undefined

lower :: Fix Int -- error: kind
lower = undefined

twoKinds :: f -> f a -- error: kind
twoKinds = undefined

selfApplied :: f f -- error: kind
selfApplied = undefined

-- A kind that nothing decides is general.
general :: Phantom Maybe
general = Phantom

unsaturated :: Fix Pair -- error: kind
unsaturated = undefined

type Short = Pair -- error: kind

data Field = Field Maybe -- error: kind

data Both f = Both f (f Int) -- error: kind

data Recursive a = Recursive Recursive -- error: kind

wrongClass :: Functor a => a -> a -- error: kind
wrongClass = id

wrongType :: Eq f => f a -> f a -- error: kind
wrongType = id

classAsType :: Num -> Int -- error: kind
classAsType _ = 1

typeAsClass :: Maybe a => a -> a -- error: kind
typeAsClass = id

twoArguments :: Eq a b => a -> b -> a -- error: kind
twoArguments = const

noArgument :: Eq => a -> a -- error: kind
noArgument = id

variableClass :: c a => a -> a -- error: ambiguous
variableClass = id

instance Shape Int -- error: kind

instance Shape (Maybe a) -- error: kind

instance Eq Fix -- error: kind

class Inconsistent f where
  one :: f a -> Int
  other :: f -> Int -- error: kind

class Eq f => Mismatched f where
  wrap :: a -> f a -- error: kind

annotation = (Nothing :: Maybe) -- error: kind
