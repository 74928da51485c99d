module NeedsCoercion where

-- In a Haskell file a missing conversion is an error that comes with its fix.
average :: [Double] -> Double
average xs = sum xs / length xs -- error: needs-coercion
-- explicit: average xs = sum xs / fromIntegral (length xs)

percent :: Int -> Int -> Double
percent part whole = 100 * part / whole -- error: needs-coercion -- error: needs-coercion
-- explicit: percent part whole = fromIntegral (100 * part) / fromIntegral whole
