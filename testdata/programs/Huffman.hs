-- Text exercises as a beginner writes them: few signatures, and tabs for indentation.
import Data.Char
import Data.Function (on)
import Data.List

data Code = Tip Int Char | Fork Int Code Code

data Bit = O | I deriving (Eq, Show)

weight (Tip w _) = w
weight (Fork w _ _) = w

frequencies text = [(head run, length run) | run <- group (sort text)]

build text = combine (sortBy lighter [Tip n c | (c, n) <- frequencies text])
	where
		lighter = compare `on` weight
		combine [] = error "no text"
		combine [tree] = tree
		combine (a : b : rest) = combine (insertBy lighter (Fork (weight a + weight b) a b) rest)

table (Tip _ c) = [(c, [])]
table (Fork _ l r) = [(c, O : bits) | (c, bits) <- table l] ++ [(c, I : bits) | (c, bits) <- table r]

encode tree = concatMap find'
	where	codes = table tree
		find' c = case lookup c codes of
			Just bits -> bits
			Nothing -> []

decode tree = walk tree
	where
		walk (Tip _ c) bits = c : if null bits then [] else walk tree bits
		walk (Fork _ l _) (O : bits) = walk l bits
		walk (Fork _ _ r) (I : bits) = walk r bits
		walk _ [] = []

rotate n c
	| isLower c = shift 'a'
	| isUpper c = shift 'A'
	| otherwise = c
	where shift base = chr (ord base + (ord c - ord base + n) `mod` 26)

caesar n = map (rotate n)

crack text = caesar (-best) text
	where
		best = maximumBy (compare `on` score) [0 .. 25]
		score n = length (filter (`elem` "etaoin") (caesar (negate n) text))

runLength xs = map (\run -> (length run, head run)) (group xs)

expand pairs = concat [replicate n x | (n, x) <- pairs]

palindrome s = letters == reverse letters
	where letters = [toLower c | c <- s, isAlpha c]

wrap width = map unwords . foldl add [] . words
	where
		add [] word = [[word]]
		add done word
			| length (unwords (last done ++ [word])) <= width = init done ++ [last done ++ [word]]
			| otherwise = done ++ [[word]]

sentence = "the rain in the east is not the rain at the sea"

main = do
	let	tree = build sentence
		bits = encode tree sentence
	print (length bits, take 8 bits)
	putStrLn (decode tree bits)
	putStrLn (crack (caesar 11 sentence))
	print (runLength "aaabcc", expand [(2, True)])
	print (map palindrome ["Never odd or even", "Sorrel"])
	putStr . unlines $ wrap 16 sentence
