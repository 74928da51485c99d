-- Arguments and fields that are polymorphic.
import Data.Functor.Const
import Data.Functor.Identity

both :: (forall a. [a] -> [a]) -> ([Int], String)
both f = (f [1, 2], f "ab")
-- type: both :: (forall a. [a] -> [a]) -> ([Int], String)
-- eval: both reverse ==> ([2,1],"ba")
-- eval: both $ \xs -> xs ++ xs ==> ([1,2,1,2],"abab")

shown :: (forall a. Show a => a -> String) -> String
shown f = f True ++ f 'c'
-- eval: shown (\x -> show [x]) ==> "[True]\"c\""

alias = both
-- type: alias :: (forall a. [a] -> [a]) -> ([Int], String)

annotated (f :: forall a. a -> a) = (f True, f 'c')
-- eval: annotated id ==> (True,'c')

rankThree :: ((forall b. [b] -> [b]) -> r) -> r
rankThree k = k (take 1)
-- eval: rankThree both ==> ([1],"a")

newtype Church = Church { runChurch :: forall a. (a -> a) -> a -> a }

successor :: Church -> Church
successor (Church n) = Church (\f -> f . n f)

two = successor (successor Church { runChurch = \_ x -> x })
-- eval: runChurch two (+ 1) 0 ==> 2

data Printer = Printer { label :: String, render :: forall a. Show a => a -> String }

loud p = p { render = \x -> render p x ++ "!" }
-- eval: render (loud (Printer "" show)) 1 ==> "1!"

twice = let Church n = two in n ('a' :) ""
-- eval: twice ==> "aa"

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

first :: Lens (a, b) a
first f (a, b) = fmap (\x -> (x, b)) (f a)
-- ghc: first :: Lens (a, b) a

element :: Int -> Lens [a] a
element i f xs = fmap (\x -> take i xs ++ x : drop (i + 1) xs) (f (xs !! i))
-- ghc: element :: Int -> Lens [a] a

bump :: Lens s Int -> s -> (Int, s)
bump lens s = (getConst (lens Const s), runIdentity (lens (Identity . (+ 1)) s))
-- eval: bump (element 1 . first) [(1, 'a'), (2, 'b')] ==> (2,[(1,'a'),(3,'b')])

type f ~> g = forall a. f a -> g a

through :: (Maybe ~> []) -> String
through natural = natural (Just 'a') ++ map toEnum (natural Nothing)
-- eval: through (maybe [] pure) ==> "a"

newtype Region s a = Region a

run :: (forall s. Region s a) -> a
run (Region a) = a

new :: a -> Region s (Region s a)
new = Region . Region

notEnough = both (map not) -- error: mismatch

needsMore = shown (\x -> show (x + x)) -- error: no-instance

monomorphic f = both f -- error: mismatch

leaks = run (new 'a') -- error: mismatch

composed = (run . Region) 'a' -- error: mismatch

inList = [both] -- error: mismatch

data Boxed = Boxed (Maybe (forall a. a)) -- error: kind

unlisted :: forall a. a -> b -> a -- error: unbound
unlisted x _ = x

vague :: (forall a. Show a => Int) -> Int -- error: ambiguous
vague _ = 1
-- ghc: accepts
