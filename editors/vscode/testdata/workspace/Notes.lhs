A mean divides a total by a count.

> mean :: [Double] -> Double
> mean xs = sum xs / length xs
