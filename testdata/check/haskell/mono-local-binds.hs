{-# LANGUAGE MonoLocalBinds #-}

closed = (pair 'a', pair True)
  where
    same a = a
    pair a = (same a, not False)
-- type: closed :: ((Char, Bool), (Bool, Bool))

signed :: Int -> ((Int, Char), (Int, Bool))
signed n = (pair 'a', pair True)
  where
    pair :: a -> (Int, a)
    pair a = (n, a)

-- Its one use decides the type of a binding that is not generalized.
decided n = shown (n :: Int)
  where
    shown a = show (a + 1) ++ show n
-- eval: decided 1 ==> "21"

open :: Int -> Int
open n = fst (pair 'a') + fst (pair True) -- error: mismatch
  where
    pair a = (n, a)

indirect :: Int -> Int
indirect n = fst (pair 'a') + fst (pair True) -- error: mismatch
  where
    m = n
    pair a = (m, a)
