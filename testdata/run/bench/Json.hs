-- Parsec: reads JSON character by character, and arithmetic with a lexer and a table of operators.
module Main where

import Data.List (intercalate)
import Text.Parsec
import Text.Parsec.Expr
import Text.Parsec.Language (emptyDef)
import Text.Parsec.String (Parser)
import qualified Text.Parsec.Token as Token

data Json = Null | Truth Bool | Number Int | Text String | List [Json] | Object [(String, Json)]

json :: Parser Json
json = lexeme value <?> "value"
  where
    value = Null <$ string "null" <|> Truth True <$ string "true" <|> Truth False <$ string "false"
      <|> Number . foldl (\n c -> 10 * n + fromEnum c - 48) 0 <$> many1 digit <|> Text <$> text
      <|> List <$> between (mark '[') (char ']') (json `sepBy` mark ',')
      <|> Object <$> between (mark '{') (char '}') (member `sepBy` mark ',')
    member = (,) <$> lexeme text <* mark ':' <*> json
    text = char '"' *> many (noneOf "\"\\" <|> (char '\\' >> anyChar)) <* char '"'
    mark c = lexeme (char c)

lexeme :: Parser a -> Parser a
lexeme p = p <* spaces

weight :: Json -> Int
weight (Number n) = n
weight (Text text) = length text
weight (List items) = sum (map weight items)
weight (Object members) = sum [length name + weight value | (name, value) <- members]
weight _ = 1

arithmetic :: Parser Integer
arithmetic = buildExpressionParser table (Token.parens lexer arithmetic <|> Token.natural lexer <|> 7 <$ Token.identifier lexer)
  where
    table = [[Prefix (negate <$ operator "-")], [Infix ((*) <$ operator "*") AssocLeft], [Infix ((+) <$ operator "+") AssocLeft, Infix ((-) <$ operator "-") AssocLeft]]
    operator = Token.reservedOp lexer

lexer :: Token.TokenParser ()
lexer = Token.makeTokenParser emptyDef {Token.commentLine = "#"}

main :: IO ()
main = do
  let entry = "{\"id\": 12345, \"name\": \"a \\\"quoted\\\" name\", \"tags\": [\"x\", null, true, [1, 2, 3]], \"inner\": {\"ok\": false}}"
      document n = "[" ++ intercalate ",\n  " (replicate n entry) ++ "]"
      formula n = intercalate " + " (replicate n "(12 * width - - 3) * 4 # a note\n")
  print (sum [either (error . show) weight (parse (json <* eof) "" (document n)) | n <- [400 .. 419]])
  print (sum [either (error . show) id (parse (arithmetic <* eof) "" (formula n)) | n <- [400 .. 419]])
