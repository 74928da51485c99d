module Warnings (module Warnings, ord) where

import Data.Char (ord)
import Data.Either -- warning: unused
import Data.List (nub, sort) -- warning: unused
import Data.Maybe ()
import qualified Data.Map as Map
import Data.Ratio (Ratio)
import Data.Ix (Ix)

distinct xs = nub xs
table = Map.singleton 'a' True
type Fraction = Ratio Int
data Index = Index deriving (Eq, Ord, Ix)

unusedLet x = let y = x in x -- warning: unused
unusedWhere x = x
  where
    helper n = helper n -- warning: unused
    _quiet = x

class Shape a where
  area, perimeter :: a -> Double
  perimeter _ = 0

data Dot = Dot
instance Shape Dot -- warning: missing-method
instance Shape Bool where area _ = 1
instance Eq Dot where _ /= _ = False
instance Ord Dot -- warning: missing-method
instance Show Dot where show _ = "."
instance Num Dot where -- warning: missing-method
  _ + _ = Dot

middle low high = (low + high) `div` 2 + 0.5 -- warning: empty-sort
fine low high = (low + high) `div` 2
signed :: (Integral a, Floating a) => a -> a
signed x = x -- warning: empty-sort
