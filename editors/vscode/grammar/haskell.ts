// Highlighting rules for Haskell 2010 and GHC's extensions.
//
// Each rule takes whole lexemes, so none ever starts in the middle of a name or an
// operator. Where several match at one place, the first in the list wins.

import * as lexeme from "./lexemes";
import { anyOf, re, type Rule } from "./textmate";

const { constructor, margin, operator, qualifier, variable, word } = lexeme;

/** A name as it is written in a signature: `map` or `(++)`. */
export const boundName = anyOf(variable, re`\(${operator}\)`);
export const hasType = `(?:::|∷)(?!${lexeme.symbolCharacter})`;
export const functionName: Rule = { name: "entity.name.function.sorrel" };

const notKeyword = `(?!${lexeme.controlKeyword}|${lexeme.declarationKeyword}|${word("_")})`;
const keyword: Rule = { name: "keyword.other.sorrel" };
const importKeyword: Rule = { name: "keyword.control.import.sorrel" };
const namespace: Rule = { name: "entity.name.namespace.sorrel" };

const blockComment: Rule = {
  name: "comment.block.sorrel",
  begin: re`\{-`,
  end: re`-\}`,
  patterns: [{ include: "#blockComment" }],
};

const comments: Rule[] = [
  {
    name: "meta.preprocessor.sorrel",
    begin: re`\{-#\s*(\w*)`,
    beginCaptures: { 1: { name: "keyword.control.directive.sorrel" } },
    end: re`#?-\}`,
    patterns: [{ include: "#blockComment" }],
  },
  { ...blockComment, name: "comment.block.documentation.sorrel", begin: re`\{- ?[|^]` },
  { include: "#blockComment" },
  { name: "comment.line.documentation.sorrel", match: re`-- [|^].*` },
  { name: "comment.line.double-dash.sorrel", match: `${lexeme.dashes}.*` },
];

const escape: Rule = { name: "constant.character.escape.sorrel" };

const literals: Rule[] = [
  {
    name: "string.quoted.double.sorrel",
    begin: '"',
    // A string that is never closed spoils only its own line.
    end: '"|$',
    patterns: [
      { ...escape, match: anyOf(lexeme.escape, re`\\&`) },
      // A gap: white space between two backslashes, which may span lines.
      { ...escape, begin: re`\\(?=\s)`, end: re`\\|(?=\S)` },
      { name: "invalid.illegal.escape.sorrel", match: re`\\.` },
    ],
  },
  { name: "string.quoted.single.sorrel", match: re`'(?:[^'\\]|(${lexeme.escape}))'`, captures: { 1: escape } },
  { name: "constant.numeric.float.sorrel", match: lexeme.float },
  { name: "constant.numeric.integer.sorrel", match: lexeme.integer },
];

/** Declarations in which ordinary names are keywords, or constructors are modules. */
const headers: Rule[] = [
  { match: re`(module)\s+(${lexeme.moduleName})`, captures: { 1: keyword, 2: namespace } },
  {
    begin: re`${margin}([ \t]*)(${word("import")})`,
    beginCaptures: { 2: importKeyword },
    // At the import list, or at a line that is not indented further.
    end: re`(?=[(;}])|${margin}(?!\1[ \t]|\s*$)`,
    patterns: [
      { include: "#comments" },
      { ...importKeyword, match: word("as hiding qualified safe") },
      { name: "string.quoted.double.sorrel", match: '"[^"]*"' },
      { ...namespace, match: lexeme.moduleName },
    ],
  },
  {
    ...keyword,
    match: re`foreign\s+${word("import export")}\s+${variable}(?:\s+${word("safe unsafe")}(?!\s*::))?`,
  },
];

/** Words that are keywords only beside certain others. */
const contextualKeywords: Rule[] = [
  re`(?:type|data)\s+${word("family")}`,
  re`type\s+${word("role")}`,
  re`deriving\s+${word("stock anyclass via")}`,
  re`${word("forall")}(?=(?:\s+${variable}|\s*[({][^.=]*[)}])+\s*\.)`,
  re`${word("pattern")}(?=\s+(?:${constructor}|\(:|${variable}\s+(?::(?!:?\s)|\x60\p{Lu})))`,
].map((match) => ({ ...keyword, match }));

const derivingVia: Rule = {
  match: re`(deriving)\s+(\([^=]*?\)|${lexeme.moduleName})\s*(${word("via")})`,
  captures: { 1: keyword, 2: { patterns: [{ include: "#haskell" }] }, 3: keyword },
};

const definitions: Rule[] = [
  // The names in a signature.
  {
    match: re`${margin}[ \t]*${notKeyword}(${boundName}(?:\s*,\s*${boundName})*)(?=\s*${hasType})`,
    captures: { 1: { patterns: [{ ...functionName, match: boundName }] } },
  },
  // The name that starts a top-level clause, unless it is the left operand of what is defined.
  {
    ...functionName,
    match: re`${margin}${notKeyword}${variable}(?!\s*(?![=|]\s|[!~]\S)[\x60${lexeme.symbolCharacter}])`,
  },
];

const words: Rule[] = [
  { name: "keyword.control.sorrel", match: lexeme.controlKeyword },
  { ...keyword, match: lexeme.declarationKeyword },
  { name: "variable.language.wildcard.sorrel", match: word("_") },
  { name: "keyword.operator.reserved.sorrel", match: lexeme.reservedOperator },
  { name: "keyword.operator.infix.sorrel", match: re`\x60(?:${qualifier})?${anyOf(variable, constructor)}\x60` },
  { name: "keyword.operator.sorrel", match: operator },
  { ...namespace, match: `${qualifier}(?=${anyOf(variable, constructor, operator)})` },
  { name: "entity.name.type.sorrel", match: constructor },
  { name: "variable.other.sorrel", match: variable },
  { name: "punctuation.separator.sorrel", match: "[,;]" },
];

/** A grammar with this repository highlights Haskell where it includes `#haskell`. */
export const repository: Record<string, Rule> = {
  blockComment,
  comments: { patterns: comments },
  haskell: {
    patterns: [
      { include: "#comments" },
      ...headers,
      ...contextualKeywords,
      derivingVia,
      ...definitions,
      ...literals,
      ...words,
    ],
  },
};
