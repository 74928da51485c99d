-- >>> greeting "you"
greeting :: String -> String
greeting name = "Hello, " ++ name

main :: IO ()
main = putStrLn (greeting "terminal")
