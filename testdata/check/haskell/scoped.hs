-- Type variables that scope over a body, and type applications.
import Data.List (sort)

parse :: forall a. (Read a, Ord a) => String -> [a]
parse text = sort values
  where
    values :: [a]
    values = map (read @a) (words text)
-- eval: parse @Int "2 1" ==> [1,2]

size :: forall a. (Bounded a, Enum a) => a -> Int
size _ = fromEnum (maxBound :: a) + 1
-- eval: size LT ==> 3

-- The order is that of the text, so the context comes first.
second :: Show b => a -> b -> String
second _ = show
-- eval: second @Double @Char 'a' 1 ==> "1.0"
-- eval: fromIntegral @_ @Double (3 :: Int) ==> 3.0
-- eval: (Left @Int @Bool 1, pure @Maybe 'a', [] @Int) ==> (Left 1,Just 'a',[])

skipping :: forall {a} b. Read b => a -> String -> b
skipping _ = read
-- eval: skipping @Bool () "True" ==> True

like (x :: a) text = [x, read text :: a]
-- eval: like 1.5 "2" ==> [1.5,2.0]

total = do
  n :: Int <- [1, 2]
  pure (n * n)
-- type: total :: [Int]

newtype Wrap a = Wrap a

instance (Bounded a, Show a) => Show (Wrap a) where
  show _ = show (minBound :: a)
-- eval: show (Wrap True) ==> "False"

class Bounded a => Named a where
  nameOf :: a -> [a]
  nameOf x = [x, minBound :: a]

unlisted :: [a] -> [a]
unlisted xs = ys
  where
    ys :: [a]
    ys = reverse xs -- error: mismatch

outside :: Read a => String -> a
outside = read @a -- error: unbound

inferred x = x

chosen = inferred @Int 1 -- error: mismatch

tooMany = not @Int True -- error: mismatch

wrongChoice = read @Int "1" && True -- error: mismatch

wrongKind = id @Maybe -- error: kind

wrongUse :: forall m. Monad m => m Int -> m Int
wrongUse x = const x (undefined :: m) -- error: kind

wrongPattern :: Int -> Bool
wrongPattern (x :: Bool) = x -- error: mismatch

bindsType = let (x :: b) = 'a' in x -- error: unbound
