{-# LANGUAGE TypeFamilies #-}

class Literal a where literal :: String -> a
instance a ~ Char => Literal [a] where literal = id

decided = length (literal "abc" ++ [])
-- eval: decided ==> 3

increment :: a ~ Int => a -> a
increment x = x + 1
-- eval: increment 1 ==> 2

same :: (a ~ b, Show a) => b -> String
same = show
-- eval: same True ==> "True"

unwrap :: m ~ Maybe => m a -> [a]
unwrap (Just x) = [x]
unwrap Nothing = []
-- eval: unwrap (Just 'c') ==> "c"

function :: f ~ (Int -> Int) => f
function x = x * 2
-- eval: function 2 ==> 4

parts :: (a, b) ~ (Int, [c]) => a -> b -> [c]
parts = take
-- eval: parts 1 "ab" ==> "a"

determined :: (b ~ [a], Show b) => a -> String
determined x = show [x]
-- eval: determined 'c' ==> "\"c\""

class a ~ Bool => Truth a where flipped :: a -> a
instance Truth Bool where flipped = not

bySuperclass :: Truth a => a -> Int
bySuperclass x = if flipped x then 0 else 1
-- eval: bySuperclass True ==> 1

class Summed f where summed :: (a ~ Int) => f a -> Int
instance Summed [] where summed = sum
-- eval: summed [1, 2] ==> 3

inferred x = increment x
-- type: inferred :: Int -> Int

wrongUse = increment True -- error: mismatch

wrongElement = literal "c" ++ [True] -- error: no-instance

notAssumed :: a -> a
notAssumed = increment -- error: mismatch

wrongBody :: a ~ Int => a -> Bool
wrongBody x = x -- error: mismatch

instance Truth Char where flipped = id -- error: mismatch

kinds :: Maybe ~ Int => Int -- error: kind
kinds = 0
