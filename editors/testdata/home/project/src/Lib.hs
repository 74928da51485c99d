module Lib where

answer :: Int
answer = 42
