{-# LANGUAGE Haskell2010 #-}
import Control.Exception

data Box a = Box a deriving Functor -- warning: needs-extension
-- ghc: rejects

newtype Age = Age Int deriving (Eq, Num) -- warning: needs-extension
-- ghc: rejects

data Never deriving Eq -- warning: needs-extension
-- ghc: rejects

data Trouble = Trouble deriving (Show, Exception) -- warning: needs-extension
-- ghc: rejects

newtype Name = Name String deriving (Eq, Ord, Show)
