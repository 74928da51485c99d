module Records where

data Shape
  = Circle { name :: String, radius :: Double }
  | Box { name :: String, width, height :: Double }
  | Dot
data Tagged a b = Tagged { tag :: a, other :: a, payload :: b }
data Strict = Strict { needed :: !Int, optional :: Int }
data Plain = Plain Int Char
data Bang = Bang !Int
data Operator = Operator { (<+>) :: Int -> Int }

built = Box { height = 1, width = 2, name = "box" }
positional = Circle "circle" 1
area Circle { radius = r } = pi * r * r
area Box { width = w, height = h } = w * h
area Dot {} = 0
isPlain Plain {} = True
renamed s = s { name = "new" }
-- type: renamed :: Shape -> Shape
chained s = s { width = 1 } { height = 2 }
tighter s = name s { name = "x" }
operator = Operator { (<+>) = succ } <+> 1
qualified s = s { Records.name = "new" }

-- A label means the field, even where a local name shadows its selector.
shadowed name s = s { name = name }
shadowedPattern name Circle { name = n } = name ++ n

-- An update changes the parameters that only its fields mention.
changed t = t { payload = 'c' }
-- type: changed :: Tagged a b -> Tagged a Char
kept t = t { tag = 'c' }
-- type: kept :: Tagged Char b -> Tagged Char b
bothChanged t = t { tag = 'c', other = 'd' }
-- type: bothChanged :: Tagged a b -> Tagged Char b

omitted = Circle { name = "circle" } -- warning: missing-field
omittedLazy = Strict { needed = 1 } -- warning: missing-field

omittedStrict = Strict { optional = 1 } -- error: missing-field

omittedBang = Bang {} -- error: missing-field

foreignField = Circle { name = "", radius = 1, width = 1 } -- error: missing-field

foreignPattern Circle { width = w } = w -- error: missing-field

notAField s = s { area = 1 } -- error: missing-field

unknownField s = s { colour = 1 } -- error: unbound

noOwner s = s { radius = 1, width = 1 } -- error: missing-field

twoTypes s = s { radius = 1, tag = 1 } -- error: missing-field

builtTwice = Circle { name = "", radius = 1, name = "" } -- error: duplicate-field

updatedTwice s = s { name = "", name = "" } -- error: duplicate-field

matchedTwice Circle { name = a, name = b } = a -- error: duplicate-field

emptyUpdate s = s {} -- error: syntax

wrongValue = Circle { name = 'c', radius = 1 } -- error: mismatch

wrongRecord = 'c' { name = "" } -- error: mismatch

data Differs = A { value :: Int } | B { value :: Bool } -- error: mismatch

data Repeats = Repeats { again :: Int, again :: Int } -- error: duplicate|duplicate-field

data Another = Another { radius :: Double } -- error: duplicate

height = 3 -- error: duplicate
