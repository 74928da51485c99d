-- Search trees and rose trees, with the standard classes over them.
module Main where

import Data.Foldable (foldl', for_, toList)
import Data.Monoid (Any (..), Sum (..))
import Data.Traversable (mapAccumL)

data Color = Red | Black deriving (Eq, Show)

data Tree a = Leaf | Node Color (Tree a) a (Tree a) deriving Show

instance Foldable Tree where
  foldr _ z Leaf = z
  foldr f z (Node _ l x r) = foldr f (f x (foldr f z r)) l

instance Ord a => Semigroup (Tree a) where
  a <> b = foldl' (flip insert) a b

instance Ord a => Monoid (Tree a) where
  mempty = Leaf

insert :: Ord a => a -> Tree a -> Tree a
insert x = blacken . go
  where
    go Leaf = Node Red Leaf x Leaf
    go t@(Node color l y r) = case compare x y of
      LT -> balance color (go l) y r
      EQ -> t
      GT -> balance color l y (go r)
    blacken (Node _ l y r) = Node Black l y r
    blacken Leaf = Leaf

balance Black (Node Red (Node Red a x b) y c) z d = rotated a x b y c z d
balance Black (Node Red a x (Node Red b y c)) z d = rotated a x b y c z d
balance Black a x (Node Red (Node Red b y c) z d) = rotated a x b y c z d
balance Black a x (Node Red b y (Node Red c z d)) = rotated a x b y c z d
balance color l x r = Node color l x r

rotated a x b y c z d = Node Red (Node Black a x b) y (Node Black c z d)

fromList xs = foldr insert Leaf xs

blackHeight :: Tree a -> Maybe Int
blackHeight Leaf = Just 1
blackHeight (Node color l _ r)
  | Just left <- blackHeight l, Just right <- blackHeight r, left == right = Just (left + fromEnum (color == Black))
  | otherwise = Nothing

data Rose a = a :> [Rose a]

instance Functor Rose where
  fmap f (x :> children) = f x :> map (fmap f) children

instance Foldable Rose where
  foldMap f (x :> children) = f x <> foldMap (foldMap f) children

instance Traversable Rose where
  traverse f (x :> children) = (:>) <$> f x <*> traverse (traverse f) children

instance Show a => Show (Rose a) where
  showsPrec _ (x :> []) = shows x
  showsPrec d (x :> children) = showParen (d > 9) $ shows x . showChar ' ' . showList children

class Container f where
  empty :: f a
  add :: a -> f a -> f a
  remove :: f a -> Maybe (a, f a)

newtype Stack a = Stack [a]

data Queue a = Queue [a] [a]

instance Container Stack where
  empty = Stack []
  add x (Stack xs) = Stack (x : xs)
  remove (Stack xs) = case xs of { [] -> Nothing; y : ys -> Just (y, Stack ys) }

instance Container Queue where
  empty = Queue [] []
  add x (Queue front back) = Queue front (x : back)
  remove (Queue [] []) = Nothing
  remove (Queue [] back) = remove (Queue (reverse back) [])
  remove (Queue (x : front) back) = Just (x, Queue front back)

visit pending = case remove pending of
  Nothing -> []
  Just (x :> children, rest) -> x : visit (foldl (flip add) rest children)

number t = snd (mapAccumL (\n x -> (n + 1, (n, x))) 0 t)

family = 'a' :> ['b' :> ['d' :> [], 'e' :> []], 'c' :> ['f' :> []]]

main = do
  let tree = fromList [5, 3, 8, 1, 4] <> fromList [9, 2, 5 :: Int]
  print (toList tree, blackHeight tree, maximum tree)
  print (getSum (foldMap Sum tree), getAny (foldMap (Any . (> 8)) tree))
  print (number family)
  for_ [visit (add family (Stack [])), visit (add family (empty :: Queue (Rose Char)))] putStrLn
  print (traverse (\c -> if c < 'z' then Just (succ c) else Nothing) family)
