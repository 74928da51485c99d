module Signatures where

narrower :: Int -> Int
narrower x = x
viaSuperclass :: Ord a => a -> Bool
viaSuperclass x = x == x
viaInstance :: Eq a => [(a, Int)] -> Bool
viaInstance xs = xs == xs
viaDeepSuperclass :: RealFloat a => a -> Bool
viaDeepSuperclass x = x + 1 == x
applied :: (Functor f, Eq (f Int)) => f Int -> Bool
applied x = fmap succ x == x
redundant :: (Eq a, Eq a, Ord a) => a -> a
redundant = id
empty :: () => Int
empty = 1

-- A local signature has variables of its own.
local :: a -> (a, Char)
local x = (same x, same 'c')
  where
    same :: a -> a
    same y = y

-- An outer context is in force within a local signature.
outerContext :: Show a => a -> String
outerContext x = inner True
  where
    inner :: Show b => b -> String
    inner y = show (x, y)

-- A predicate on an outer variable passes through a local signature.
passes x = let inner :: b -> Bool; inner _ = x == x in inner 'c'
-- type: passes :: Eq a => a -> Bool

-- A signature takes its binding out of the group.
signed :: Eq a => a -> Bool
signed x = x == x || unsigned True
unsigned y = y <= y || signed True
-- type: unsigned :: Ord a => a -> Bool

polymorphic = (id :: a -> a) 'c'
overloaded x = (fromIntegral :: (Integral a, Num b) => a -> b) x

general :: a -> Int
general x = x -- error: mismatch

distinct :: a -> b -> a
distinct _ y = y -- error: mismatch

literal :: a
literal = 1 -- error: no-instance

weak :: Eq a => a -> Bool
weak x = x < x -- error: no-instance

numIsNotEq :: Num a => a -> Bool
numIsNotEq 0 = True -- error: no-instance
numIsNotEq _ = False

container :: f a -> [a]
container xs = reverse xs -- error: mismatch

notScoped :: a -> a
notScoped x = y
  where
    y :: a
    y = x -- error: mismatch

annotationNotScoped :: a -> a
annotationNotScoped x = (x :: a) -- error: mismatch

escapes x = let y :: a; y = x in y -- error: mismatch

tooManyParameters :: Int -> Int
tooManyParameters x y = x -- error: mismatch|arity

ambiguous :: Eq a => Int -- error: ambiguous
ambiguous = 1

concrete :: Eq [a] => a -> Bool
concrete x = [x] == [x]

ground :: Num Int => Int
ground = 1

unknownClass :: Nowhere a => a -> a -- error: unbound
unknownClass = id

unknownType :: Nowhere -> Int -- error: unbound
unknownType _ = 1

-- Without a signature, recursion is monomorphic.
monomorphic x = const x (monomorphic 'c', monomorphic True) -- error: mismatch

growing x = growing [x] -- error: infinite-type

-- An inferred context can constrain only variables.
flexible x = x + [x == x] == x -- error: no-instance

type Ignores a = Int
hidden :: Eq a => Ignores a -> Int -- error: ambiguous
hidden x = x
