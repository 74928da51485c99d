-- With FlexibleContexts, GHC infers a context that no instance can meet. Sorrel does too, and warns.

addList x = x + [] -- warning: no-instance
-- type: addList :: Num [a] => [a] -> [a]

class Sized a where size :: a -> Int
instance Sized [Int] where size = sum

sizeOf x = size [x]
-- type: sizeOf :: Sized [a] => a -> Int
-- eval: sizeOf (3 :: Int) ==> 3

used = sizeOf 'c' -- error: no-instance

closed x = x + "c" -- error: no-instance

usedLocally = go "c"
  where go x = x + [] -- error: no-instance

restricted = [] + [] -- error: no-instance
