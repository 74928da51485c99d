-- Kinds that are written, kinds that are general, and type operators.
import Data.Kind (Constraint, Type)

data Tagged t a = Tagged a

tags = (Tagged 'a' :: Tagged Maybe Char, Tagged 'b' :: Tagged Int Char)

newtype Fix (f :: Type -> Type) = Fix (f (Fix f))

data Only (a :: *) = Only

type Apply :: (k -> Type) -> k -> Type
newtype Apply f a = Apply (f a)

applied :: Apply Fix Maybe
applied = Apply (Fix Nothing)

type Sized :: Type -> Constraint
class Sized a where
  sizeOf :: a -> Int

infixr 5 :+:
infixr 6 :*:
data a :+: b = L a | R b
data a :*: b = a :*: b

pick :: Int :+: Bool :*: Char :+: () -> Char
pick (R (L (_ :*: c))) = c
pick _ = '?'
-- eval: pick (R (L (True :*: 'c'))) ==> 'c'

pair x = x :*: [x]
-- type: pair :: a -> a :*: [a]

quoted :: Int `Either` Bool
quoted = Right (True :: (Bool :: Type))

restricted :: Only Maybe -- error: kind
restricted = Only

type Wrong :: Type -> Type -- error: kind
data Wrong = Wrong

data Misused (f :: Type -> Type) = Misused f -- error: kind

infix 4 :=:
data a :=: b = Equal
type Chain = Int :=: Int :=: Int -- error: fixity
