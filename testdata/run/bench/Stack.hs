-- A stack of transformers: an interpreter with an environment, errors, a log and a counter, written against the classes of mtl.
{-# LANGUAGE FlexibleContexts #-}
module Main where

import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict
import Control.Monad.Writer.Strict

data Expr = Lit Int | Var String | Add Expr Expr | Div Expr Expr | If Expr Expr Expr | Lam String Expr | App Expr Expr | Rec String Expr | Try Expr Expr

data Value = Number Int | Closure Env String Expr

type Env = [(String, Value)]

eval :: (MonadReader Env m, MonadError String m, MonadState Int m, MonadWriter (Sum Int) m) => Expr -> m Value
eval expr = modify' (+ 1) >> case expr of
  Lit n -> return (Number n)
  Var name -> asks (lookup name) >>= maybe (throwError ("unbound " ++ name)) return
  Add a b -> Number <$> liftM2 (+) (number a) (number b)
  Div a b -> do
    x <- number a
    y <- number b
    when (y == 0) (throwError "division by zero")
    return (Number (div x y))
  If c a b -> number c >>= \n -> eval (if n > 0 then a else b)
  Lam name body -> asks (\env -> Closure env name body)
  Rec self (Lam name body) -> asks (\env -> let f = Closure ((self, f) : env) name body in f)
  Rec _ _ -> throwError "not a function"
  App f a -> eval f >>= \function -> case function of
    Closure env name body -> eval a >>= \x -> local (const ((name, x) : env)) (eval body)
    Number _ -> throwError "not a function"
  Try a b -> eval a `catchError` \_ -> tell (Sum 1) >> eval b
  where
    number e = eval e >>= \value -> case value of
      Number n -> return n
      _ -> throwError "not a number"

fibonacci :: Expr
fibonacci = Rec "f" (Lam "n" (If (less 1) (Add (call 1) (call 2)) (Try (Div (Lit 1) (Var "n")) (Lit 0))))
  where
    less k = Add (Var "n") (Lit (negate k))
    call k = App (Var "f") (less k)

main :: IO ()
main = forM_ [20 .. 22] $ \n -> do
  ((result, Sum caught), steps) <- runStateT (runWriterT (runExceptT (runReaderT (eval (App fibonacci (Lit n))) []))) 0
  putStrLn (unwords [either id (\(Number k) -> show k) result, show caught, show steps])
