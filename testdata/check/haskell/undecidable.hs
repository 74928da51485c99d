{-# LANGUAGE FunctionalDependencies, UndecidableInstances #-}

newtype Fix f = Fix (f (Fix f))

instance Show (f (Fix f)) => Show (Fix f) where
  show (Fix x) = "<" ++ show x ++ ">"

recursive = show (Fix (Just (Fix Nothing)))
-- eval: recursive ==> "<Just <Nothing>>"

class Named a where name :: a -> String
instance Show a => Named a where name = show
-- eval: name 'c' ==> "'c'"

data Z = Z
newtype S n = S n

class Add a b c | a b -> c where add :: a -> b -> c
instance Add Z b b where add _ b = b
instance Add a b c => Add (S a) b (S c) where add (S a) b = S (add a b)

class Mul a b c | a b -> c where mul :: a -> b -> c
instance Mul Z b Z where mul _ _ = Z
instance (Mul a b c, Add b c d) => Mul (S a) b d where mul (S a) b = add b (mul a b)

class Count n where count :: n -> Int
instance Count Z where count _ = 0
instance Count n => Count (S n) where count (S n) = 1 + count n

four = mul (S (S Z)) (S (S Z))
-- type: four :: S (S (S (S Z)))
-- eval: count four ==> 4

class Grows a where grows :: a -> Int
instance Grows [[a]] => Grows [a] where grows _ = 0

class Scale a b c | a b -> c where scale :: a -> b -> c
instance Scale a b c => Scale a [b] [c] where scale x = map (scale x)

endless = grows "c" -- error: limit

endlessImprovement b x y = if b then scale x [y] else y -- error: limit

instance Add Int Int c -- error: bad-instance
