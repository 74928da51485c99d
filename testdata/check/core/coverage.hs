module Coverage where

data Color = Red | Green | Blue
data Void
data Record = Record { flag :: Bool, color :: Color }

missing Red = 1 -- warning: incomplete
missing Green = 2

nested (Just Red) = 1 -- warning: incomplete
nested Nothing = 2

diagonal True True = 1 -- warning: incomplete
diagonal False False = 2

shortLists [] = 0 -- warning: incomplete
shortLists [_] = 1

numbers 0 = 'z' -- warning: incomplete
strings "a" = 'a' -- warning: incomplete
fields Record { flag = True } = 1 -- warning: incomplete
guarded n | n > 0 = 1 -- warning: incomplete

inCase c = case c of { Red -> 1 } -- warning: incomplete

local = go
  where
    go (_ : rest) = go rest -- warning: incomplete

lists [] = 0
lists [_] = 1
lists (_ : _ : _) = 2

pairs (True, _) = 1
pairs (_, True) = 2
pairs (False, False) = 3

lastGuard n
  | n > 0 = 1
  | otherwise = 0

fallsThrough n | n > 0 = 1
fallsThrough _ = 0

irrefutable ~(Just x) = x
aliased c@Red = c
aliased c@_ = c
texts "" = 0
texts (_ : _) = 1

afterWildcard _ = 0
afterWildcard Red = 1 -- warning: redundant

repeated 1 = 'a'
repeated 1 = 'b' -- warning: redundant
repeated _ = 'c'

respelt :: Double -> Int
respelt 16 = 1
respelt 0x10 = 2 -- warning: redundant
respelt 1.6e1 = 3 -- warning: redundant
respelt 016 = 4 -- warning: redundant
respelt 0o16 = 5
respelt (-16) = 6
respelt (- {- sign -} 16) = 7 -- warning: redundant
respelt _ = 8

escaped 'a' = 1
escaped '\97' = 2 -- warning: redundant
escaped '\xD800' = 3
escaped '\xD801' = 4
escaped _ = 5

gapped "ab" = 1
gapped "a\ \b" = 2 -- warning: redundant
gapped _ = 3

emptyByEscape "\&" = 0
emptyByEscape (_ : _) = 1

exhausted b = case b of
  True -> 1
  False -> 0
  _ -> 2 -- warning: redundant
