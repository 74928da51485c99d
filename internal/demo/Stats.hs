module Stats where

-- | The arithmetic mean of some samples.
average :: [Double] -> Double
average xs = sum xs / length xs

deviations xs = map (subtract (average xs)) xs

roundTrip s = show (read s)
