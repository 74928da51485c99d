-- A lending library: records, maps, and a class with a default method.
module Main (main) where

import Data.List (intercalate, sortBy, sortOn)
import qualified Data.Map as Map
import Data.Map (Map)
import Data.Maybe (fromMaybe, mapMaybe)
import Data.Ord (Down (..), comparing)

data Genre = Fiction | Poetry | Science deriving (Eq, Ord, Show, Read, Enum, Bounded)

data Book = Book
  { title :: String
  , genre :: Genre
  , year :: !Int
  , copies :: Int
  } deriving (Eq, Show)

newtype Card = Card Int deriving (Eq, Ord, Show)

data Event
  = Borrow { card :: Card, wanted :: String }
  | Return { card :: Card, wanted :: String }
  | Donate Book
  deriving Show

data Library = Library { shelf :: Map String Book, loans :: Map Card [String] }

class Describe a where
  name :: a -> String
  describe :: a -> String
  describe x = "<" ++ name x ++ ">"

instance Describe Book where
  name = title
  describe b = title b ++ " (" ++ show (year b) ++ ")"

instance Describe Card where
  name (Card n) = "card " ++ show n

instance Describe a => Describe [a] where
  name = intercalate ", " . map describe

emptyLibrary = Library { shelf = Map.empty, loans = Map.empty }

restock change book = book { copies = copies book + change }

step :: Library -> Event -> Either String Library
step library (Donate book) =
  Right library { shelf = Map.insertWith (\new old -> restock (copies new) old) (title book) book (shelf library) }
step library@Library { shelf = books, loans = out } event = case (event, Map.lookup (wanted event) books) of
  (_, Nothing) -> Left ("no such book: " ++ wanted event)
  (Borrow who what, Just book)
    | copies book <= 0 -> Left (describe book ++ " is out")
    | otherwise -> Right (Library (Map.adjust (restock (-1)) what books) (Map.insertWith (++) who [what] out))
  (_, Just book)
    | title book `notElem` held -> Left (describe (card event) ++ " does not have it")
    | otherwise -> Right library
        { shelf = Map.insert (title book) (restock 1 book) books
        , loans = Map.update giveBack (card event) out
        }
  where
    held = fromMaybe [] (Map.lookup (card event) out)
    giveBack titles = case filter (/= wanted event) titles of
      [] -> Nothing
      rest -> Just rest

replay events = foldl apply (emptyLibrary, []) events
  where
    apply (library, complaints) event = case step library event of
      Left complaint -> (library, complaints ++ [complaint])
      Right next -> (next, complaints)

byGenre :: Library -> Map Genre [Book]
byGenre library = Map.fromListWith (flip (++)) [(genre b, [b]) | b <- Map.elems (shelf library)]

newestFirst = sortOn (Down . year)

busiest library = map fst . sortBy (comparing (negate . length . snd)) $ Map.toList (loans library)

history :: [Event]
history =
  [ Donate (Book "Tides" Science 1998 1)
  , Donate Book { title = "Small Hours", genre = read "Poetry", year = 2011, copies = 2 }
  , Donate (Book "Moss" Science 2020 1)
  , Borrow (Card 1) "Tides"
  , Borrow (Card 2) "Tides"
  , Borrow (Card 2) "Moss"
  , Borrow { card = Card 2, wanted = "Small Hours" }
  , Return (Card 1) "Moss"
  , Borrow (Card 3) "Atlas"
  ]

main = do
  let (library, complaints) = replay history
  putStr (unlines complaints)
  mapM_ (\(g, books) -> putStrLn (show g ++ ": " ++ name (newestFirst books))) (Map.toAscList (byGenre library))
  putStrLn (describe (busiest library))
  print (mapMaybe (`Map.lookup` shelf library) ["Moss", "Atlas"])
