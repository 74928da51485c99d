-- Constructors that hide types and hold predicates, in both syntaxes.
import Data.Kind (Type)

data Shown = forall a. Show a => Shown a

display (Shown x) = show x
-- type: display :: Shown -> String
-- eval: map display [Shown 1, Shown "a"] ==> ["1","\"a\""]

data Stream a = forall s. Stream { seed :: s, next :: s -> (a, s), name :: String }

prefix :: Int -> Stream a -> [a]
prefix 0 _ = []
prefix n Stream { next = f, seed = s } | (a, s') <- f s = a : prefix (n - 1) (Stream s' f "")

counting = Stream { name = "counting", seed = 0 :: Int, next = \n -> (n, n + 1) }
-- eval: prefix 3 counting { name = "" } ==> [0,1,2]
-- eval: name counting ==> "counting"

pairs :: [Shown] -> Maybe String
pairs all = do
  Shown x : Shown y : _ <- Just all
  let both = (x, y)
  pure (show both)
-- eval: pairs [Shown 1, Shown ()] ==> Just "(1,())"

data Ordered a = Ord a => Ordered a | Unordered a

below :: Ordered a -> a -> Bool
below (Ordered x) y = x < y
below (Unordered _) _ = False
-- eval: below (Ordered 1) 2 ==> True

data Tree :: Type -> Type where
  Leaf, Stump :: Tree a
  Node :: { left :: Tree b, value :: b } -> Tree b
  Mapped :: (x -> a) -> Tree x -> Tree a

values :: Tree a -> [a]
values (Node l v) = v : values l
values (Mapped f t) = map f (values t)
values _ = []
-- eval: values (Mapped show (Node (Node Leaf 1) 2)) ==> ["2","1"]

escapes (Shown x) = x -- error: mismatch

compared (Shown x) = x == x -- error: no-instance

assumed :: Shown -> Int
assumed (Shown x) = x -- error: mismatch

confused :: Shown -> Shown -> String
confused (Shown x) (Shown y) = show [x, y] -- error: mismatch

unordered :: Ordered a -> a -> Bool
unordered (Ordered x) y = x < y
unordered (Unordered x) y = x < y -- error: no-instance

selected s = const () (seed s) -- error: mismatch

bound s = let Shown x = s in () -- error: mismatch

lazily ~(Shown x) = show x -- error: bad-declaration

unshown = Shown not -- error: no-instance

newtype Hiding = forall a. Hiding a -- error: bad-declaration

data Foreign where
  Foreign :: Int -> Bool -- error: bad-declaration
