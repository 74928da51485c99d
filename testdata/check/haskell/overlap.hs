-- Instances may overlap. A use must be able to choose.

class Pretty a where pretty :: a -> String
instance {-# OVERLAPPABLE #-} Pretty a where pretty _ = "?"
instance Pretty Bool where pretty = show
instance Pretty a => Pretty [a] where pretty = concatMap pretty
instance {-# OVERLAPPING #-} Pretty String where pretty = id

chosen = pretty [True] ++ pretty "s" ++ pretty [()] ++ pretty ["t"]
-- eval: chosen ==> "Trues?t"

deferred x = pretty [x]
-- type: deferred :: Pretty [a] => a -> String
-- eval: deferred 'c' ++ deferred True ==> "cTrue"

instance Pretty a => Pretty (Maybe a) where
  pretty m = pretty (maybe [] pure m ++ [] `asTypeOf` foldr (:) [] m)
-- eval: pretty (Just True) ==> "True"

class Plain a where plain :: a -> Int
instance Plain [a] where plain _ = 1
instance Plain [Int] where plain _ = 2

onlyOneFits = plain "c"

class Pair a b where pair :: a -> b -> Int
instance {-# OVERLAPS #-} Pair Int b where pair _ _ = 1
instance {-# OVERLAPS #-} Pair a Bool where pair _ _ = 2

class Loose a where loose :: a -> Int
instance Loose [a] where loose _ = 1
instance {-# INCOHERENT #-} Loose [Int] where loose _ = 2

committed :: a -> Int
committed x = loose [x]
-- eval: (committed (1 :: Int), loose [1 :: Int]) ==> (1,2)

noPragma = plain [1 :: Int] -- error: overlap

neitherIsMoreSpecific = pair (1 :: Int) True -- error: overlap

dependsOnTheCaller :: a -> String
dependsOnTheCaller = pretty -- error: overlap

dependsOnTheElement :: Pretty a => [a] -> String
dependsOnTheElement = pretty -- error: overlap

instance {-# OVERLAPPING #-} Plain [b] -- error: overlap
