{-# LANGUAGE PatternSynonyms, ViewPatterns, RecordWildCards #-}

pattern Pair a b = (a, b)

buildsPair () = Pair
-- type: buildsPair :: () -> a -> b -> (a, b)

pattern Head x <- x : _

headOf ~(Head x) = x
-- type: headOf :: [a] -> a

pattern Zero = 0

buildsZero () = Zero
-- type: buildsZero :: (Eq a, Num a) => () -> a

pattern Next :: Int -> Int
pattern Next n <- (previous -> Just n)
  where
    Next n | n < 0 = Zero
    Next n = n + 1

previous n = if n > 0 then Just (n - 1) else Nothing

infixl 5 :>
pattern (:>) :: [a] -> a -> [a]
pattern front :> end <- (parted -> Just (front, end))
  where
    front :> end = front ++ [end]

parted :: [a] -> Maybe ([a], a)
parted [] = Nothing
parted xs = Just (init xs, last xs)

{-# COMPLETE [], (:>) #-}

backwards [] = []
backwards (xs :> x) = x : backwards xs

lastTwo (_ :> a :> b) = Just (Pair a b)
lastTwo _ = Nothing

-- A builder may use a function that matches the synonym.
pattern Doubled n <- ((`divMod` 2) -> (n, 0))
  where
    Doubled n = if isEven (n + n) then n + n else n

isEven (Doubled _) = True
isEven _ = False

factorial :: Int -> Int
factorial Zero = 1
factorial whole@(Next n) = whole * factorial n
factorial _ = 0

results = (backwards ("a" :> 'b' :> 'c'), lastTwo "abc", factorial (Next 3), [x | Head x <- ["", "ab"]], Doubled 4, let Pair a b = ('a', True) in (b, a))
-- eval: results ==> ("cba",Just ('b','c'),24,"a",8,(True,'a'))

pattern Point {x, y} = Pair x y
-- type: x :: (a, b) -> a

pattern Sized :: Int -> String -> (String, Int)
pattern Sized {size, text} = (text, size)
-- type: size :: (String, Int) -> Int

{-# COMPLETE Point #-}
{-# COMPLETE Sized #-}

flipped Point {y = a, x} = Point {x = a, y = x}

grown Sized {..} = let size = length text in Sized {..}

records = (flipped (1, 'a'), y (Point 'a' 'b'), (1, 2) {y = "two"}, grown ("abc", 0))
-- eval: records ==> (('a',1),'b',(1,"two"),("abc",3))

-- Without a COMPLETE pragma, nothing is known of what a synonym misses.
onlyHead (Head c) = c -- warning: incomplete

onlyEnd (_ :> c) = c -- warning: incomplete

again (Head 'a') = 1
again (Head 'a') = 2 -- warning: redundant
again _ = 3

built = Head 'a' -- error: bad-declaration

pattern Ignores a = (a, _) -- error: bad-declaration

pattern Extra a = (a, b) -- error: bad-declaration

pattern Missing a b <- Just a -- error: unbound

pattern Loop a <- _ : Loop a -- error: cycle

pattern Ping, Pong :: Int
pattern Ping <- Pong -- error: cycle
pattern Pong <- Ping

pattern Through n <- (through -> n) -- error: cycle
through ~(Through n) = n

pattern Wrong :: Int -> Maybe Char
pattern Wrong n = Just n -- error: mismatch

pattern Unconstrained :: a
pattern Unconstrained <- 0 -- error: no-instance -- error: no-instance

pattern BadBuilder a <- Just a
  where
    BadBuilder a = [a] -- error: mismatch

tooFew (Pair a) = a -- error: arity

wrongValue :: Bool -> Char
wrongValue (Head c) = c -- error: mismatch

noSuchField Point {size = s} = s -- error: missing-field

pattern Lone :: Int -- error: missing-binding
