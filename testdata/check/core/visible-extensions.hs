{-# LANGUAGE GADTs #-} -- warning: unsupported
{-# LANGUAGE ScopedTypeVariables #-} -- warning: unsupported
{-# LANGUAGE RecordWildCards #-} -- warning: unsupported
{-# LANGUAGE RankNTypes #-} -- warning: unsupported
{-# LANGUAGE MultiParamTypeClasses #-} -- warning: unsupported
-- ghc: rejects the file
module Visible where

-- What uses an extension, or depends on something that does, is excused.
data Expr a where
  Number :: Int -> Expr Int
  If :: Expr Bool -> Expr a -> Expr a -> Expr a

eval :: Expr a -> a
eval (Number n) = n + length []
eval (If c a b) = if eval c then eval a else eval b

both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

pairUp :: forall a. a -> [(a, a)]
pairUp x = [(x, y)] where
  y :: a
  y = x

data Point = Point {px, py :: Int}
norm Point {..} = px + py

class Convert a b where
  convert :: a -> b

newtype Box a = Box a
instance Show a => Show (Box a) where
  show (Box x) = show (x :: a)

-- The rest is still checked.
wrong :: Int -> Bool
wrong n = not n -- error: mismatch
