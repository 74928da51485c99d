{-# LANGUAGE RecordWildCards #-}

data Point = Point {x :: Int, y :: Int, label :: String} | Origin deriving Show

data Pair a b = Pair {left :: a, right :: b} deriving Show

norm Point {..} = x * x + y * y
norm Origin {} = 0
-- type: norm :: Point -> Int

moved Point {x = old, ..} = let x = old + 1 in Point {..}
moved other = other

punned Point {x, y = 0} = x
punned _ = -1

built x y = Point {x, label = "built", y}

relabelled label point = point {label}

swapped Pair {..} = Pair {left = right, right = left}
-- type: swapped :: Pair a b -> Pair b a

inLet pair = (right, left) where Pair {..} = pair
-- type: inLet :: Pair a b -> (b, a)

-- The wildcard makes no cycle of these bindings, so `same` is polymorphic.
independent point = (same x, same label)
  where
    same a = a
    Point {..} = same point

inDo = do
  Pair {..} <- [Pair 1 'a', Pair 2 'b']
  label <- [[right]]
  let x = left
      y = x * 2
  pure Point {..}

results = (norm (built 3 4), moved (built 1 2), punned (built 7 0), relabelled "b" (built 0 0), inLet (Pair 'a' True), inDo)
-- eval: results ==> (25,Point {x = 2, y = 2, label = "built"},7,Point {x = 0, y = 0, label = "b"},(True,'a'),[Point {x = 1, y = 2, label = "a"},Point {x = 2, y = 4, label = "b"}])

-- A top-level selector does not fill its own field.
unfilled x = Point {..} -- warning: missing-field

unusedPun point = x where Point {x, y} = point -- warning: unused

shadowed :: Point -> Int
shadowed p@Point {..} = x p -- error: arity|mismatch

twice Point {..} x = y -- error: duplicate

wrongType = let x = "one"; y = 1; label = "" in Point {..} -- error: mismatch

unboundPun = Point {x = 1, y = 2, label = "", z} -- error: missing-field -- error: unbound

nullary Origin {..} = 0 -- error: missing-field

positional = Just {..} -- error: missing-field
