import Data.Kind (Constraint, Type)

type Number a = (Num a, Show a)
type Ordered a = (Number a, Ord a)
type Printable = Show
type Nothing' = (() :: Constraint)

larger :: (Ordered a, Nothing') => a -> a -> String
larger x y = show (max x y + 1)
-- ghc: larger :: (Ordered a, Nothing') => a -> a -> String
-- eval: larger 1 2 ==> "3"

printed :: Printable a => a -> String
printed = show

class Number a => Money a where cents :: a -> String
instance Money Int where cents = show . (* 100)

data Pair a = Pair a a
instance Number a => Show (Pair a) where show (Pair x y) = show (x + y)
-- eval: Pair 1 2 ==> 3

data Dict c = c => Dict

showWith :: Dict (Show a) -> a -> String
showWith Dict = show
-- eval: showWith Dict True ==> "True"

sumWith :: Dict (Ordered a) -> a -> String
sumWith Dict x = show (max x 0 + x)
-- eval: sumWith Dict (2 :: Int) ==> "4"

data Some (c :: Type -> Constraint) = forall a. c a => Some a

shownAll :: [Some Show] -> String
shownAll items = concat [show x | Some x <- items]
-- eval: shownAll [Some 'c', Some ()] ==> "'c'()"

wrap :: c a => a -> Some c
wrap = Some

missing :: Number a => a -> Bool
missing x = x > 0 -- error: no-instance

noEvidence = showWith Dict not -- error: no-instance

notGiven :: a -> Some c
notGiven = Some -- error: no-instance

asType :: Number Int -> Int -- error: kind
asType _ = 0

asConstraint :: String => Int -- error: kind
asConstraint = 0

unapplied :: Number => Int -- error: kind
unapplied = 0

type Mixed a = (Show a, Int) -- error: kind

type Itself a = Circular a
class Itself a => Circular a -- error: cycle
