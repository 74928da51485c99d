{-# LANGUAGE LambdaCase, BangPatterns, TupleSections #-}
-- | Every form of the language, for tests that edit it at random.
module Tour
  ( Shape (..), Stack (push, pop), area, (+++)
  , module Data.List,
  ) where

import Data.List hiding (insert)
import qualified Data.Map as M

infixr 5 +++, `plus`
default (Int, Double)

{- A comment {- that nests -}
spans = lines -}
data Shape
  = Circle !Double -- ^ by its radius
  | Double :*: Maybe Double
  | Polygon { corners :: [(Double, Double)], open, filled :: !Bool }
  deriving (Eq, Show)

data Point = Point {
x, y :: Int
}

newtype Parser a = Parser (String -> [(a, String)])
type Table k = M.Map k [()]

class (Functor s, Foldable s) => Stack s where
  push :: a -> s a -> s a
  pop, peek :: s a -> Maybe a
  peek = pop
  {-# MINIMAL push, (pop | peek) #-}

instance Stack [] where
  push = (:)
  pop (a : _) = Just a
  pop _ = Nothing

area :: Shape -> Double
area (Circle r) = pi * r ^ 2
area Polygon { corners = all@(~(a, _) : _) }
  | null all, let n = 0 = n
  | otherwise = -a
  where
    helper !n = n --> 1_000
    (p, q) = (0x1F, 1.5e-3)

(+++) :: [a] -> [a] -> [a]
[] +++ ys = ys
(a : as) +++ ys = a : as +++ ys

main = do
	line <- getLine
	let size = length line
	    twice = size * 2
	if size > 1
	then putStrLn "long \
	              \line\n"
	else mapM_ print [n | n <- [1, 3 .. twice], odd n]
	case line of
	  'a' : _ -> return ()
	  _ | size == 0 -> do a; b
	    | otherwise -> flip map [] $ \case { 0 -> (,'\''); -1 -> (`div` 2) }
	where a = b
	      b = let c = 1; d = 2 in (c +) d :: Int

größe = \α (β, _) -> α ⊕ β { x = 1 }
(f `after` g) z = f (g z)
