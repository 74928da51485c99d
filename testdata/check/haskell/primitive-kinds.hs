-- The built-in containers hold values, though no constructor shows it.
import Control.Monad.ST
import Data.Array
import Data.IORef

type Action = IO Maybe -- error: kind

type Reference = IORef Maybe -- error: kind

type Result s = ST s Maybe -- error: kind

type Thread = ST Maybe Int -- error: kind

type Table = Array Int Maybe -- error: kind
