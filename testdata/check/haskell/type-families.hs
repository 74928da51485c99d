{-# LANGUAGE TypeFamilies #-}

import Data.Kind (Constraint, Type)

type family Elem c
type instance Elem [a] = a
type instance Elem Bits = Bool

newtype Bits = Bits Int

first :: [a] -> Elem [a]
first = head

viaEquation = first "abc"
-- type: viaEquation :: Char
-- eval: not (first [True]) ==> False

type family Widened a where
  Widened Int = Integer
  Widened [a] = [Widened a]
  Widened a = a

widened :: Widened [Int] -> Widened Bool
widened = (> 0) . sum
-- eval: widened [1, 2] ==> True

type family Equal a b where
  Equal a a = ()
  Equal a b = Bool

equal :: a -> Equal a a
equal _ = ()

unequal :: Equal Int Char
unequal = True
-- eval: (equal 'c', unequal) ==> ((),True)

class Container c where
  type Item c
  type Index c
  type Index c = Int
  empty :: c
  insert :: Item c -> c -> c
  items :: c -> [Item c]
  at :: c -> Index c -> Item c

instance Container [a] where
  type Item [a] = a
  empty = []
  insert = (:)
  items = id
  at = (!!)

instance Container Bits where
  type Item Bits = Bool
  type Index Bits = ()
  empty = Bits 0
  insert b (Bits n) = Bits (2 * n + fromEnum b)
  items (Bits n) = [odd n]
  at c () = head (items c)

instance Container c => Container (Maybe c) where
  type Item (Maybe c) = Item c
  type Index (Maybe c) = Index c
  empty = Nothing
  insert x = Just . insert x . maybe empty id
  items = maybe [] items
  at c = at (maybe empty id c)
-- eval: (at "abc" 1, at (Just (insert True (Bits 0))) ()) ==> ('b',True)

twice x c = insert x (insert x c)
-- type: twice :: Container c => Item c -> c -> c

shown c = show (items c)
-- type: shown :: (Container c, Show (Item c)) => c -> String
-- eval: shown (twice 'c' "") ==> "\"cc\""

withTrue c = insert True c
-- type: withTrue :: (Container c, Item c ~ Bool) => c -> c
-- eval: withTrue [] ==> [True]

copy :: (Container a, Container b, Item a ~ Item b) => a -> b
copy = foldr insert empty . items
-- eval: copy (Bits 1) :: [Bool] ==> [True]

total :: (Container c, Item c ~ Int) => c -> Int
total c = case items c of
  [] -> 0
  x : rest -> x + sum rest
-- eval: total (Just [1, 2]) ==> 3

class (Container c, Item c ~ Char) => Text c
instance Text String

shout :: Text c => c -> String
shout c = items c ++ "!"
-- eval: shout "hi" ==> "hi!"

class Eq (Key t) => Keyed t where
  type Key t
  key :: t -> Key t

instance Eq a => Keyed (a, b) where
  type Key (a, b) = a
  key = fst

sameKey :: Keyed t => t -> t -> Bool
sameKey x y = key x == key y
-- eval: sameKey ('a', 1) ('a', 2) ==> True

data Tagged c = Tagged c (Item c)

untag :: Tagged [Maybe Int] -> Int
untag (Tagged _ (Just n)) = n
untag _ = 0
-- eval: untag (Tagged [] (Just 1)) ==> 1

type family Carrier a :: Type -> Type
type instance Carrier Int = Maybe

carried :: Carrier Int Char
carried = fmap succ (Just 'a')
-- eval: carried ==> Just 'b'

type family Needs a :: Constraint
type instance Needs [a] = Show a

needs :: Needs [a] => [a] -> String
needs = concatMap show
-- eval: needs [True] ==> "True"

class Wrapped (f :: k -> Type) where
  type Inner f :: k -> Type
  inner :: f a -> Inner f a

restricted = insert 1 numbers
numbers = [] :: [Double]

wrongItem = insert 'c' (Bits 0) -- error: mismatch

notAnyItem :: Container c => c -> c
notAnyItem = insert True -- error: mismatch

noEquation :: Elem Int
noEquation = True -- error: mismatch

notApart :: a -> Widened a
notApart x = x -- error: mismatch

notShown :: Container c => c -> String
notShown = show . items -- error: no-instance

stuck = show (undefined :: Elem Int) -- error: no-instance

twoItems c = insert 'c' (insert True c) -- error: mismatch

onlyInCall :: Elem c -> Int -- error: ambiguous
onlyInCall _ = 0

unchosen x = null (items (insert x empty)) -- error: ambiguous

unsaturated :: Maybe Elem -- error: kind
unsaturated = Nothing

type instance Elem [Int] = Bool -- error: overlap

type instance Widened Char = Int -- error: bad-instance

type instance Item Int = Int -- error: bad-instance

type instance Maybe Int = Int -- error: bad-instance

type instance Elem (Elem a) = a -- error: bad-instance

type instance Elem (Maybe a) = b -- error: unbound

type instance Elem (a, b) = Elem (b, a) -- error: non-decreasing

type instance Elem Char = Maybe -- error: kind

instance Show (Elem a) -- error: bad-instance

instance Keyed Bool where
  type Key Int = Int -- error: bad-instance
  key = undefined

instance Keyed Char where -- error: no-instance
  type Key Char = Int -> Int
  key = undefined
