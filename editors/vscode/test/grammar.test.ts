import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { piecesScoped } from "./harness/tokenize";

const raw = String.raw;

/** Each case lists, for some scopes, all the pieces of its source that have that scope. */
function casesFor(scopeName: string) {
  return (name: string, source: string, expected: Record<string, string[]>) => {
    it(name, async () => {
      for (const [scope, pieces] of Object.entries(expected)) {
        assert.deepEqual(await piecesScoped(scopeName, source, scope), pieces, `pieces scoped ${scope}`);
      }
    });
  };
}

describe("Haskell", () => {
  const check = casesFor("source.sorrel.haskell");

  check("dashes start a comment unless they are part of an operator", "a --> b |-- c --| d --- e", {
    "keyword.operator": ["-->", "|--", "--|"],
    comment: ["--- e"],
  });
  check("block comments nest", "{- a {- b -}\nc -} d", {
    comment: ["{- a {- b -}", "c -}"],
    variable: ["d"],
  });
  check("documentation is told from other comments", "-- | a\n-- b\n{-| c {- d -} e -} f", {
    "comment.line.documentation": ["-- | a"],
    "comment.block.documentation": ["{-| c ", " e -}"],
    variable: ["f"],
  });
  check("pragmas are not comments", "{-# LANGUAGE LambdaCase,\n  BangPatterns #-} x", {
    "keyword.control.directive": ["LANGUAGE"],
    comment: [],
    variable: ["x"],
  });
  check("strings have escapes", raw`"\n \" \SOH \^A \1234 \o17 \xFf \& \q -- {-" x`, {
    "constant.character.escape": [raw`\n`, raw`\"`, raw`\SOH`, raw`\^A`, raw`\1234`, raw`\o17`, raw`\xFf`, raw`\&`],
    invalid: [raw`\q`],
    comment: [],
    variable: ["x"],
  });
  check("a gap carries a string over a line", '"a\\\n  \\" x', { string: ['"a', '"'], variable: ["x"] });
  check("an unclosed string ends with its line", '"a\n  x', { string: ['"a'], variable: ["x"] });
  check("primes are not characters", raw` f' x'a' 'b' '"' '\'' '𐀀' y`, {
    variable: ["f'", "x'a'", "y"],
    string: ["'b'", `'"'`, "'", "'", "'𐀀'"],
  });
  check("numbers", " x1 0xFF 0O17 1_000 1.5 2e-3 6.0E+2 [1..9]", {
    "constant.numeric.integer": ["0xFF", "0O17", "1_000", "1", "9"],
    "constant.numeric.float": ["1.5", "2e-3", "6.0E+2"],
  });
  check("keywords are whole words", " if iffy then' _ _x then as else data_ hiding", {
    keyword: ["if", "then", "else"],
    "variable.language": ["_"],
  });
  check("reserved operators are whole operators", raw` \x -> a == b = c ->> d :: e \\ f ∘ g`, {
    "keyword.operator.reserved": ["\\", "->", "=", "::"],
    "keyword.operator.sorrel": ["==", "->>", "\\\\", "∘"],
  });
  check("names may be qualified, infix or not ASCII", " Data.Map.map f.g M.! Just `M.elem` größe Ärger", {
    "entity.name.namespace": ["Data.Map.", "M."],
    "entity.name.type": ["Just", "Ärger"],
    "keyword.operator.infix": ["`M.elem`"],
    variable: ["map", "f", "g", "größe"],
  });
  check("imports have keywords of their own", "import qualified A.B as C\nimport D\n  hiding (as)\nimport E\nf = as", {
    "keyword.control.import": ["import", "qualified", "as", "import", "hiding", "import"],
    "entity.name.namespace": ["A.B", "C", "D", "E"],
    variable: ["as", "as"],
  });
  check("so have foreign declarations", 'foreign import ccall unsafe "sin" c_sin :: Double', {
    "keyword.other": ["foreign import ccall unsafe"],
  });
  check("a module header names a module", "module A.B (f) where", {
    "entity.name.namespace": ["A.B"],
    keyword: ["module", "where"],
  });
  check("signatures and clauses name functions", "f, (<+>) :: a\nf !x = y\nx <+> y = z\nx `g` y = z\n  where\n    h :: a", {
    "entity.name.function": ["f", "(<+>)", "f", "h"],
  });
  check(
    "extensions have keywords of their own",
    "type family F\ntype role T\npattern P = 1\npattern a :> b = 2\nf :: forall a (b :: K). a\n deriving stock A deriving (B) via C",
    { "keyword.other": ["type family", "type role", "pattern", "pattern", "forall", "deriving stock", "deriving", "via"] },
  );
  check("which are names elsewhere", "pattern x = forall family role stock via\npattern :: T\nforall x = x", {
    "keyword.other": [],
  });
  check("extensions have literals and signs of their own", " 0b10 0x1.8p1 ∷ a → b", {
    "constant.numeric.integer": ["0b10"],
    "constant.numeric.float": ["0x1.8p1"],
    "keyword.operator.reserved": ["∷", "→"],
  });
  check("there are no coercion declarations", "coercion nob :: Bool -> N", { "keyword.other": [] });
});

describe("Sorrel", () => {
  const check = casesFor("source.sorrel");

  check("coercion declarations", "coercion nob :: Bool -> N -- why", {
    "keyword.other": ["coercion"],
    "entity.name.function": ["nob"],
    "entity.name.type": ["Bool", "N"],
    comment: ["-- why"],
  });
  check("coercion is still a name", "coercion :: Int -> Int\ncoercion x = x :: Int\ncoercions :: Int", {
    "keyword.other": [],
    "entity.name.function": ["coercion", "coercion", "coercions"],
  });
  check("overloads and their instances", "overload (<+>) :: a\ninstance M.eq :: Int = f\ninstance Eq T", {
    "keyword.other": ["overload", "instance", "instance"],
    "entity.name.function": ["(<+>)", "M.eq"],
  });
  check("sorts, phyla and rule sets", "sort A\nsort B < A, C -- why\nsyntax E ::= L Int\nrules R where\n  a |- b", {
    "keyword.other": ["sort", "sort", "syntax", "rules"],
    "keyword.operator.reserved": ["::=", "|-"],
  });
  check("laws", "law fusion f xs: f xs = xs\nclass C a where\n  law unit: e = e", {
    "keyword.other": ["law", "class", "law"],
    "entity.name.function": ["fusion", "unit"],
  });
  check("their words are still names", "sort [] = []\nsort Nil = Nil\nrules x = x\nlaw x y = x : y\nsyntax E = 1\noverload x = x", {
    "keyword.other": [],
  });
  check("a selector follows no name or closing bracket", " #x p + f #y (#z) + a#b + (a)#b + a # b", {
    "variable.other.property": ["#x", "#y", "#z"],
  });
});

describe("literate Haskell", () => {
  const check = casesFor("text.sorrel.literate");

  check("bird tracks", "if prose\n\n> import A\n> f :: Int\n> f = {- a\n> b -} x > 1\n\nthen {- more", {
    "comment.block.prose": ["if prose", "then {- more"],
    "comment.block.sorrel": ["{- a", "b -}"],
    "punctuation.definition.bird-track": [">", ">", ">", ">"],
    "entity.name.function": ["f", "f"],
    "keyword.control": ["import"],
  });
  check("LaTeX blocks", "if prose\n\\begin{code}\nf = 1 {- open\n\\end{code}\nthen 2", {
    "comment.block.prose": ["if prose", "then 2"],
    "keyword.other.literate": ["\\begin{code}", "\\end{code}"],
    "entity.name.function": ["f"],
    "constant.numeric": ["1"],
  });
});
