{-# LANGUAGE OverloadedStrings #-}
import Data.String

newtype Name = Name String deriving (Eq, Show)

instance IsString Name where
  fromString = Name . reverse

greeting () = "hello"
-- type: greeting :: IsString a => () -> a

isYes "yes" = True
isYes _ = False
-- type: isYes :: (Eq a, IsString a) => a -> Bool

named :: Name -> Int
named "ab" = 1
named "" = 2
named _ = 3

results = (greeting () :: Name, map named [Name "ba", "ab", "", Name "ab"], isYes ("yes" :: String))
-- eval: results ==> (Name "olleh",[1,1,2,3],True)

-- A pattern of type String is still a list.
initial :: String -> Char
initial "" = ' '
initial (c : _) = c

partial :: Name -> Int
partial "" = 1 -- warning: incomplete

twice :: Name -> Int
twice "a" = 1
twice "a" = 2 -- warning: redundant
twice _ = 3

count :: Int
count = "three" -- error: no-instance

-- String is the last of the default types.
shown :: String
shown = show "which" ++ show (take 1 "list")
-- eval: shown ==> "\"which\"\"l\""

class Sized a where
  sized :: a -> Int

unsized :: Int
unsized = sized "which" -- error: ambiguous

size :: Int
size = length "abc" -- error: ambiguous
