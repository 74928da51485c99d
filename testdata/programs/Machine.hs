-- A compiler from a small imperative language to a stack machine, both in the State monad.
import Control.Monad.State
import qualified Data.Map.Strict as M

infixl 6 :+:, :-:
infixl 7 :*:
infix 1 :=

data Expr = Const Int | Load String | Expr :+: Expr | Expr :-: Expr | Expr :*: Expr
  deriving Show

data Statement = String := Expr | While Expr [Statement] | Emit Expr

type Label = Int

data Instruction = Push Int | Fetch String | Store String | Arith Char | Mark Label | Jump Label | JumpIfZero Label | Out
  deriving (Eq, Show)

fresh :: State Label Label
fresh = state (\n -> (n, n + 1))

compileExpr (Const n) = [Push n]
compileExpr (Load v) = [Fetch v]
compileExpr (a :+: b) = binary '+' a b
compileExpr (a :-: b) = binary '-' a b
compileExpr (a :*: b) = binary '*' a b

binary op a b = compileExpr a ++ compileExpr b ++ [Arith op]

compile :: [Statement] -> State Label [Instruction]
compile statements = concat <$> mapM one statements
  where
    one (v := e) = return (compileExpr e ++ [Store v])
    one (Emit e) = return (compileExpr e ++ [Out])
    one (While condition body) = do
      top <- fresh
      end <- fresh
      code <- compile body
      return $ [Mark top] ++ compileExpr condition ++ [JumpIfZero end] ++ code ++ [Jump top, Mark end]

data Machine = Machine { stack :: [Int], memory :: M.Map String Int, steps :: Int }

type Run = StateT Machine IO

push :: Int -> Run ()
push n = modify (\m -> m { stack = n : stack m })

pop :: Run Int
pop = do
  m <- get
  case stack m of
    [] -> error "empty stack"
    top : rest -> put m { stack = rest } >> return top

operation '+' = (+)
operation '-' = (-)
operation _ = (*)

execute :: [Instruction] -> Run ()
execute program = go program
  where
    from label = dropWhile (/= Mark label) program
    go [] = return ()
    go (instruction : rest) = do
      modify' (\m -> m { steps = steps m + 1 })
      case instruction of
        Push n -> push n >> go rest
        Fetch v -> gets (M.findWithDefault 0 v . memory) >>= push >> go rest
        Store v -> do
          n <- pop
          modify (\m -> m { memory = M.insert v n (memory m) })
          go rest
        Arith op -> liftM2 (flip (operation op)) pop pop >>= push >> go rest
        Mark _ -> go rest
        Jump label -> go (from label)
        JumpIfZero label -> do
          n <- pop
          go (if n == 0 then from label else rest)
        Out -> pop >>= lift . print >> go rest

factorials n =
  [ "left" := Const n
  , "product" := Const 1
  , While (Load "left")
      [ "product" := Load "product" :*: (Const n :-: Load "left" :+: Const 1)
      , "left" := Load "left" :-: Const 1
      , Emit (Load "product")
      ]
  ]

main :: IO ()
main = do
  let code = evalState (compile (factorials 6)) 0
  forM_ (zip [0 :: Int ..] (take 5 code)) $ \(address, instruction) ->
    putStrLn (show address ++ "\t" ++ show instruction)
  final <- execStateT (execute code) (Machine [] M.empty 0)
  unless (null (stack final)) (putStrLn "values were left on the stack")
  print (M.toList (memory final), steps final)
  print (Const 1 :+: Const 2 :*: Load "x")
