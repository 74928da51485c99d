// The three TextMate grammars. Packaging writes each to dist/SCOPE.json.

import { addedForms } from "./added";
import { repository } from "./haskell";
import { re, type Grammar, type Rule } from "./textmate";

const haskellCode: Rule = { include: "#haskell" };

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
  { scopeName: "source.sorrel", patterns: [...addedForms, haskellCode], repository },
  { scopeName: "source.sorrel.haskell", patterns: [haskellCode], repository },
  { scopeName: "text.sorrel.literate", patterns: [birdTracks, latexBlock, latexBlockEnd, prose], repository },
];
