{-# LANGUAGE FunctionalDependencies #-}

class Container c e | c -> e where
  empty :: c
  insert :: e -> c -> c
  items :: c -> [e]

instance Container [a] a where
  empty = []
  insert = (:)
  items = id

newtype Bits = Bits Int

instance Container Bits Bool where
  empty = Bits 0
  insert b (Bits n) = Bits (2 * n + fromEnum b)
  items (Bits n) = [odd n]

byInstance = items (Bits 1)
-- type: byInstance :: [Bool]
-- eval: byInstance ==> [True]

byEachOther x y c = insert x (insert y c)
-- type: byEachOther :: Container c e => e -> e -> c -> c

count c = length (items c)
-- type: count :: Container a b => a -> Int
-- eval: count "abc" ==> 3

shown :: (Container c e, Show e) => c -> String
shown = concatMap show . items
-- eval: shown (insert True empty :: Bits) ==> "True"

byGiven :: Container c Int => c -> c
byGiven = insert 1

class Container c Char => Text c

bySuperclass :: Text c => c -> String
bySuperclass c = show (items c)

anchored c = let first () = head (items c) in (first (), first ())
-- type: anchored :: Container a b => a -> (b, b)

evens c = null (items c) || odds c
odds c = show (items c) == "" && evens c
-- type: odds :: (Container a b, Show b) => a -> Bool

restricted = insert 1 filled
filled = [] :: [Double]

class Iso a b | a -> b, b -> a where
  to :: a -> b
  from :: b -> a

instance Iso Bool Int where
  to = fromEnum
  from = toEnum

roundTrip = from (to True + 0)
-- type: roundTrip :: Bool

againstInstance = insert 'c' (Bits 0) -- error: mismatch

againstGiven :: Container c Int => c -> c
againstGiven = insert True -- error: mismatch

againstEachOther c = insert True (insert 'c' c) -- error: mismatch

notGiven :: c -> Int
notGiven = length . items -- error: no-instance

noContainer = length (items True) -- error: no-instance

backwards :: Container c e => e -> Int -- error: ambiguous
backwards _ = 0

instance Container Bits Int -- error: overlap

instance Container Int a -- error: bad-instance

instance Container c e => Container (Maybe c) e -- error: bad-instance

class Misspelt a b | a -> c -- error: unbound
