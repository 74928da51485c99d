// The three TextMate grammars. Packaging writes each to dist/SCOPE.json.

import { boundName, functionName, hasType, repository } from "./haskell";
import { margin, qualifier, word } from "./lexemes";
import { re, type Grammar, type Rule } from "./textmate";

const haskellCode: Rule = { include: "#haskell" };

/** `coercion` is not reserved: it is a keyword only before a name and `::`. */
const coercionDeclaration: Rule = {
  match: re`${margin}\s*(${word("coercion")})\s*((?:${qualifier})?${boundName})(?=\s*${hasType})`,
  captures: { 1: { name: "keyword.other.sorrel" }, 2: functionName },
};

const birdTracks: Rule = {
  contentName: "meta.embedded.block.sorrel",
  begin: "^(>) ?",
  while: "^(>) ?",
  captures: { 1: { name: "punctuation.definition.bird-track.sorrel" } },
  patterns: [haskellCode],
};

// `while` is tried before the rules inside, so an open comment cannot outlive the block.
const latexBlock: Rule = {
  contentName: "meta.embedded.block.sorrel",
  begin: re`^\\begin\{code\}`,
  beginCaptures: { 0: { name: "keyword.other.literate.sorrel" } },
  while: re`^(?!\\end\{code\})`,
  patterns: [haskellCode],
};

const latexBlockEnd: Rule = { name: "keyword.other.literate.sorrel", match: re`^\\end\{code\}` };
const prose: Rule = { name: "comment.block.prose.sorrel", match: ".+" };

export const grammars: Grammar[] = [
  { scopeName: "source.sorrel", patterns: [coercionDeclaration, haskellCode], repository },
  { scopeName: "source.sorrel.haskell", patterns: [haskellCode], repository },
  { scopeName: "text.sorrel.literate", patterns: [birdTracks, latexBlock, latexBlockEnd, prose], repository },
];
