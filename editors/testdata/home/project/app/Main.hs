import Deep.Name
import Lib

main :: IO ()
main = print (name, answer)
