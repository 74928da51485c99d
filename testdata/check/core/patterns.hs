module Patterns where

number 0 = True
number (-1) = True
number _ = False
-- type: number :: (Eq a, Num a) => a -> Bool
fraction 0.5 = True
fraction _ = False
-- type: fraction :: (Eq a, Fractional a) => a -> Bool
text "yes" = 'y'
text ['n', _] = 'n'
text (c : _) = c
whole all@(x : _) = (x, all)
lazy ~(a, b) = a
strict !x (!y, _) = x + y
prefix ((,) a ((:) b [])) = (a, b)
unit () = ()
negativeAlternative n = case n of { -1 -> 'a'; _ -> 'b' }

guards m key
  | Just v <- lookup key m, let w = v + 1, w > 0 = w
  | otherwise = 0
-- type: guards :: (Eq k, Num v, Ord v) => [(k, v)] -> k -> v
caseGuards x = case x of
  Just y | y -> 'a'
         | z -> 'b'
    where z = not y
  _ -> 'c'
(guarded, binding) | True = ('a', 'b') | otherwise = ('c', 'd')

-- Only a pattern that can fail needs MonadFail.
data Only a = Only a
newtype New a = New a
cannotFail m = do { (Only a, New _, ~(Just b), (), c@_) <- m; return (a, b, c) }
-- type: cannotFail :: Monad m => m (Only a, New b, Maybe c, (), d) -> m (a, c, d)
canFail m = do { Just a <- m; return a }
-- type: canFail :: MonadFail m => m (Maybe a) -> m a
failsWithin m = do { Only [a] <- m; return a }
-- type: failsWithin :: MonadFail m => m (Only [a]) -> m a
letNeverFails m = do { x <- m; let { Just a = x }; return a }
-- type: letNeverFails :: Monad m => m (Maybe a) -> m a

noFail :: Either String Int
noFail = do { Just n <- Right Nothing; return n } -- error: no-instance

tooFew (Just) = 'a' -- error: arity

tooMany (Just a b) = a -- error: arity

nullary (Nothing a) = a -- error: arity

mixed True = 'a'
mixed 'c' = 'b' -- error: mismatch

elements [True, 'c'] = 'a' -- error: mismatch

sizes (a, b) = a
sizes (a, b, c) = a -- error: mismatch

numberForChar :: Char -> Bool
numberForChar 1 = True -- error: no-instance

badGuard x | 'c' = x -- error: mismatch

badResult True = 'a'
badResult False = "b" -- error: mismatch

monomorphic m = case id of f -> (f 'a', f True) -- error: mismatch

successor (n + 1) = n -- error: syntax|unsupported
