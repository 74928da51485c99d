{-# LANGUAGE MultiWayIf, LambdaCase, BlockArguments, NegativeLiterals #-}
import Control.Monad (forM)

sign n = if
  | n < 0 -> "negative"
  | Just 0 <- Just n, let s = "zero" -> s
  | otherwise -> "positive"
-- type: sign :: (Num a, Ord a) => a -> String

unfinished n = if | n > 0 -> 1 -- warning: incomplete

data Never

absurd :: Never -> a
absurd v = case v of {}

never :: Never -> a
never = \case {}

notEmpty :: Bool -> a
notEmpty b = case b of {} -- warning: incomplete

doubled = forM [1, 2] \n -> do
  Just do n * 2

(!) :: Int -> Int
(!) n = product [1 .. n]

data Term = Number Integer | Negated Term deriving Show

instance Num Term where
  fromInteger = Number
  negate = Negated
  (+) = const
  (*) = const
  abs = id
  signum = id

negatives = (abs -1, -1 `mod` 3, 2 * -3, max -2 -1 + 5, 4-1, 4 - 1, [-1, - 1] :: [Term])
-- eval: negatives ==> (1,2,-6,4,3,3,[Number (-1),Negated (Number 1)])

results = (map sign [-1, 0, 1], doubled, (4 !), 0b101, 0x1.8p1)
-- eval: results ==> (["negative","zero","positive"],Just [2,4],24,5,3.0)

badGuard = if | 'a' -> 1 | otherwise -> 2 -- error: mismatch

badBranch = if | False -> 'a' | otherwise -> "b" -- error: mismatch

badPostfix = ('a' !) -- error: mismatch
