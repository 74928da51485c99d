-- Classes of any number of parameters, flexible contexts and flexible instances.

class Convert a b where
  convert :: a -> b
  twice :: a -> (b, b)
  twice x = (convert x, convert x)

instance Convert Int Bool where convert = (/= 0)
instance Convert Int String where convert = show
instance Convert a b => Convert [a] (Maybe b) where
  convert [] = Nothing
  convert (x : _) = Just (convert x)

both x = (not (convert x), 'c' : convert x)
-- type: both :: (Convert a Bool, Convert a String) => a -> (Bool, String)
-- eval: both (3 :: Int) ==> (False,"c3")

first xs = maybe False id (convert (tail xs))
-- type: first :: Convert a Bool => [a] -> Bool
-- eval: twice [1 :: Int] :: (Maybe Bool, Maybe Bool) ==> (Just True,Just True)

class (Show a, Convert a String) => Described a where
  describe :: a -> String
  describe x = show x ++ convert x

instance Described Int

viaSuperclass :: Described a => a -> String
viaSuperclass = convert
-- eval: describe (1 :: Int) ++ viaSuperclass (2 :: Int) ==> "112"

class (Convert a b, Eq b) => Compared b a where
  same :: a -> b -> Bool

instance Compared Bool Int where same x y = convert x == y

swapped x y = same x y && convert x == y
-- type: swapped :: Compared a b => b -> a -> Bool

class Settings where
  verbosity :: Int

quiet :: Settings => Bool
quiet = verbosity == 0

class Container f a where
  member :: Eq a => a -> f a -> Bool

instance Container [] a where member = elem
-- eval: member 'a' "cat" ==> True

listed :: Show [a] => a -> String
listed x = show [x]
-- eval: listed True ==> "[True]"

ground :: Num Int => Int
ground = 1

later x = inner () && x == (0 :: Int)
  where inner _ = convert x

class Any a b where anyOf :: a -> b -> Int
instance Any Char b where anyOf _ _ = 1

decidedOutside x = (inner (), x == 'c')
  where inner _ = anyOf x undefined
-- eval: decidedOutside 'c' ==> (1,True)

noInstance = convert 'c' :: Bool -- error: no-instance

noContext :: a -> Bool
noContext = convert -- error: no-instance

ambiguousResult = show (convert (1 :: Int)) -- error: ambiguous

notDefaulted = not (convert 1) -- error: ambiguous

hopeless x = x == 'c' && null (show (convert x)) -- error: no-instance

unsettled = verbosity -- error: no-instance

tooFew :: Convert a => a -- error: kind
tooFew = undefined

tooMany :: Eq a b => a -> b -- error: kind
tooMany = undefined

ambiguousSignature :: Convert a b => a -> Int -- error: ambiguous
ambiguousSignature _ = 0

class Forgets a b where
  forgets :: a -> Int -- error: ambiguous

instance Described Bool -- error: no-instance

instance Convert Int Bool -- error: overlap

instance Container Int a -- error: kind

instance Convert b a => Convert (Maybe a) (Maybe a) -- error: ambiguous|non-decreasing
