-- Data.Text: writes a log, parses it again, and counts its words.
module Main where

import Data.Char (isAlpha)
import Data.List (foldl', sortOn)
import qualified Data.Map.Strict as Map
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.IO as T
import qualified Data.Text.Read as T

vocabulary :: [Text]
vocabulary = [T.pack [a, b, c, 's'] | a <- "Bcdfg", b <- "aeiou", c <- "lmnprt"]

entry :: Int -> Text
entry n = T.intercalate (T.pack " | ") [T.justifyRight 7 '0' (T.pack (show n)), T.unwords chosen <> T.pack ".", T.pack " ok "]
  where
    chosen = take (3 + n `mod` 5) (drop (n * n `mod` 37) vocabulary)

parse :: Text -> (Int, [Text])
parse line = case map T.strip (T.splitOn (T.pack "|") line) of
  [number, message, _] | Right (n, _) <- T.decimal number -> (n, map (T.toLower . T.filter isAlpha) (T.words message))
  _ -> error "not an entry"

main :: IO ()
main = do
  let text = T.unlines (map entry [1 .. 60000])
      add (total, counts) (n, found) = let { sum' = total + n; more = foldl' count counts found } in sum' `seq` more `seq` (sum', more)
      count counts word = Map.insertWith (+) word (1 :: Int) counts
      (total, counts) = foldl' add (0, Map.empty) (map parse (T.lines text))
  print (total, T.length (T.replace (T.pack "ok") (T.pack "fine") text), T.count (T.pack "Ba") text)
  print (T.foldl' (\hash c -> (hash * 31 + fromEnum c) `mod` 1000003) 0 text)
  mapM_ (T.putStrLn . T.toUpper . fst) (take 3 (sortOn (negate . snd) (Map.toList counts)))
