{-# LANGUAGE ImplicitParams #-}
-- ghc: rejects the file
module Restricted where

-- The declaration that is not checked decides the monad of these two.
inner = return 'a'
outer = inner >> inner

user :: Maybe Char
user = let ?k = 'k' in outer -- warning: unsupported

undecided = return 'b' -- error: ambiguous
