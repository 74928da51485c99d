-- One error stands for all the operands that its fix converts.
square :: Int -> Integer
square n = n * n -- error: needs-coercion
-- explicit: square n = toInteger n * toInteger n

factorial :: Int -> Double
factorial n = product [1 .. n] -- error: needs-coercion
-- explicit: factorial n = product [1 .. fromIntegral n]
