-- A calculator with variables: parser combinators, and evaluation that can fail.
module Main where

import Control.Applicative
import Data.Char (isAlpha, isDigit, isSpace)

newtype Parser a = Parser { runParser :: String -> Maybe (a, String) }

instance Functor Parser where
  fmap f (Parser p) = Parser $ \input -> do
    (x, rest) <- p input
    return (f x, rest)

instance Applicative Parser where
  pure x = Parser (\input -> Just (x, input))
  pf <*> px = pf >>= \f -> fmap f px

instance Monad Parser where
  Parser p >>= next = Parser $ \input -> case p input of
    Nothing -> Nothing
    Just (x, rest) -> runParser (next x) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  Parser p <|> Parser q = Parser (\input -> p input <|> q input)

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = Parser step
  where
    step (c : cs) | wanted c = Just (c, cs)
    step _ = Nothing

token p = p <* many (satisfy isSpace)

symbol c = token (satisfy (== c))

chainLeft :: Parser a -> Parser (a -> a -> a) -> Parser a
chainLeft operand operator = operand >>= continue
  where
    continue left = (do f <- operator
                        right <- operand
                        continue (f left right))
                <|> pure left

data Expr
  = Number Integer
  | Variable String
  | Negate Expr
  | Binary Operator Expr Expr
  deriving (Eq, Show)

data Operator = Plus | Minus | Times | Over
  deriving (Eq, Show, Enum, Bounded)

expression, term, factor :: Parser Expr
expression = term `chainLeft` (Binary Plus <$ symbol '+' <|> Binary Minus <$ symbol '-')
term = factor `chainLeft` (Binary Times <$ symbol '*' <|> Binary Over <$ symbol '/')
factor =
  Number . read <$> token (some (satisfy isDigit))
    <|> Variable <$> token (some (satisfy isAlpha))
    <|> Negate <$> (symbol '-' *> factor)
    <|> symbol '(' *> expression <* symbol ')'

parse text = case runParser expression (dropWhile isSpace text) of
  Just (e, "") -> Right e
  Just (_, rest) -> Left ("cannot read " ++ show rest)
  Nothing -> Left "no expression"

type Environment = [(String, Integer)]

evaluate :: Environment -> Expr -> Either String Integer
evaluate _ (Number n) = Right n
evaluate env (Variable name) = maybe (Left ("unknown " ++ name)) Right (lookup name env)
evaluate env (Negate e) = negate <$> evaluate env e
evaluate env (Binary operator l r) = do
  x <- evaluate env l
  y <- evaluate env r
  case operator of
    Plus -> pure (x + y)
    Minus -> pure (x - y)
    Times -> pure (x * y)
    Over
      | y == 0 -> Left "division by zero"
      | otherwise -> pure (x `div` y)

calculate env text = either ("error: " ++) show (parse text >>= evaluate env)

main :: IO ()
main = do
  let env = [("x", 6), ("y", 7)]
  mapM_ (putStrLn . calculate env) ["1 + 2 * 3", "x * y", "-(x - 10) / 2", "1 / (y - 7)", "z", "2 +"]
  print (parse "1 - -a")
  print [minBound .. maxBound :: Operator]
