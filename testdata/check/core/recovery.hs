-- ghc: rejects the file
module Recovery where

before x = (x, x)
-- type: before :: a -> (a, a)

unclosed :: Char -> Char
unclosed x = fst (before x -- error: syntax

between = unclosed 'a'
-- type: between :: Char

halfTyped y = let z = -- error: syntax

after = before True
-- type: after :: (Bool, Bool)
