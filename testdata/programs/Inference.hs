-- Type inference for a lambda calculus, in a monad of its own, with references to count the results.
module Main where

import Control.Monad (ap, forM_, liftM, when)
import Data.IORef
import Data.List (nub, union)
import qualified Data.Map as Map

data Term = Var String | Lam String Term | App Term Term | Let String Term Term | Lit Int

data Type = TVar Int | TInt | Type :-> Type deriving Eq

infixr 5 :->

instance Show Type where
  showsPrec _ TInt = showString "Int"
  showsPrec _ (TVar n) = showChar (toEnum (fromEnum 'a' + n))
  showsPrec p (a :-> b) = showParen (p > 5) (showsPrec 6 a . showString " -> " . showsPrec 5 b)

data Scheme = Forall [Int] Type

type Substitution = Map.Map Int Type

class Types t where
  free :: t -> [Int]
  apply :: Substitution -> t -> t

instance Types Type where
  free (TVar n) = [n]
  free TInt = []
  free (a :-> b) = free a `union` free b
  apply s t@(TVar n) = maybe t (apply s) (Map.lookup n s)
  apply _ TInt = TInt
  apply s (a :-> b) = apply s a :-> apply s b

instance Types Scheme where
  free (Forall bound t) = filter (`notElem` bound) (free t)
  apply s (Forall bound t) = Forall bound (apply (foldr Map.delete s bound) t)

instance Types t => Types [t] where
  free = nub . concatMap free
  apply = map . apply

newtype Infer a = Infer ((Int, Substitution) -> Either String (a, (Int, Substitution)))

run (Infer f) = f

instance Functor Infer where fmap = liftM

instance Applicative Infer where
  pure x = Infer (\s -> Right (x, s))
  (<*>) = ap

instance Monad Infer where
  m >>= k = Infer $ \s -> run m s >>= uncurry (run . k)

instance MonadFail Infer where
  fail = Infer . const . Left

fresh = Infer (\(n, s) -> Right (TVar n, (n + 1, s)))

current x = Infer (\(n, s) -> Right (apply s x, (n, s)))

unify a b = do
  [a', b'] <- current [a, b]
  case (a', b') of
    _ | a' == b' -> return ()
    (TVar n, t) -> bind n t
    (t, TVar n) -> bind n t
    (p :-> q, r :-> s) -> unify p r >> unify q s
    _ -> fail ("cannot unify " ++ show a' ++ " with " ++ show b')
  where
    bind v t = do
      when (v `elem` free t) (fail "infinite type")
      Infer (\(n, s) -> Right ((), (n, Map.insert v t s)))

infer :: [(String, Scheme)] -> Term -> Infer Type
infer _ (Lit _) = pure TInt
infer env (Var x) = case lookup x env of
  Nothing -> fail ("unbound " ++ x)
  Just (Forall bound t) -> do
    copies <- mapM (const fresh) bound
    return (apply (Map.fromList (zip bound copies)) t)
infer env (Lam x body) = do
  a <- fresh
  (a :->) <$> infer ((x, Forall [] a) : env) body
infer env (App f x) = do
  result <- fresh
  function <- infer env f
  argument <- infer env x
  result <$ unify function (argument :-> result)
infer env (Let x value body) = do
  t <- infer env value >>= current
  outer <- free <$> current (map snd env)
  infer ((x, Forall [v | v <- free t, v `notElem` outer] t) : env) body

typeOf term = fst <$> run (infer [] term >>= current) (0, Map.empty)

examples =
  [ Lam "f" (Lam "x" (App (Var "f") (App (Var "f") (Var "x"))))
  , Let "id" (Lam "x" (Var "x")) (App (App (Var "id") (Var "id")) (Lit 1))
  , Lam "x" (App (Var "x") (Var "x"))
  , App (Lit 1) (Lit 2)
  ]

main = do
  failures <- newIORef 0
  forM_ examples $ \term -> case typeOf term of
    Right t -> print t
    Left problem -> modifyIORef failures (+ 1) >> putStrLn problem
  readIORef failures >>= print
