{-# LANGUAGE NegativeLiterals #-}
-- ghc: accepts the file

isMinusOne (-1) = True
isMinusOne _ = False

bare -1 = True -- warning: unsupported
