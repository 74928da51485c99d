{-# LANGUAGE DefaultSignatures #-}

class Pretty a where
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty = show

  within :: Functor f => f a -> f String
  default within :: (Functor g, Eq a) => g a -> g String
  within = fmap (\x -> if x == x then pretty x else "")

instance Pretty Bool
instance (Show a, Eq a) => Pretty [a]
-- eval: pretty True ++ pretty "c" ==> "True\"c\""
-- eval: within [False] ==> ["False"]

data Opaque = Opaque

instance Pretty Opaque where
  pretty _ = "opaque"
  within = fmap pretty

instance Pretty (a -> b) where -- error: no-instance
  within = fmap pretty

instance Eq a => Pretty (Maybe a) -- error: no-instance

class Narrower a where
  narrower :: a -> Bool
  default narrower :: Eq a => a -> Bool
  narrower x = x < x -- error: no-instance

class OtherType a where
  otherType :: a -> Bool
  default otherType :: a -> Int -- error: mismatch
  otherType _ = 0

class NoDefault a where
  noDefault :: a
  default noDefault :: Num a => a -- error: missing-binding

class NoMethod a where
  default noMethod :: a -- error: unbound
