{-# LANGUAGE DeriveAnyClass, DefaultSignatures, DerivingStrategies #-}
import Control.Exception

class Pretty a where
  pretty :: a -> String
  default pretty :: Show a => a -> String
  pretty = show

class Sized a where size :: a -> Int

data Trouble = Trouble deriving (Show, Exception, Pretty)
newtype Box a = Box a deriving stock Show deriving anyclass Pretty

-- type: boxed :: Show a => a -> String
boxed x = pretty (Box x)

data Vague = Vague deriving Sized -- warning: missing-method

data Mute = Mute deriving Pretty -- error: no-instance

data Silent = Silent deriving Exception -- error: no-instance
