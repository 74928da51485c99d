// Highlighting rules for the forms that Sorrel adds. None of their words is reserved,
// so each is a keyword only before what could not be the parameters of a clause.

import { boundName, functionName, hasType } from "./haskell";
import { constructor, margin, qualifier, symbolCharacter, variable, word } from "./lexemes";
import { anyOf, re, type Rule } from "./textmate";

const keyword: Rule = { name: "keyword.other.sorrel" };

/** A line that starts with one of some words, where `rest` follows. */
function declaration(words: string, rest: string): Rule {
  return { match: re`${margin}\s*(${word(words)})\s*${rest}`, captures: { 1: keyword, 2: functionName } };
}

export const addedForms: Rule[] = [
  declaration("coercion instance overload", re`((?:${qualifier})?${boundName})(?=\s*${hasType})`),
  declaration("law", re`(${variable})(?=(?:\s+${variable})*\s*:(?!${symbolCharacter}))`),
  declaration("rules", re`(?=${constructor}\s+${word("where")})`),
  declaration("sort", re`(?=${constructor}\s*(?:<[^=]*)?(?:$|--))`),
  declaration("syntax", re`(?=${constructor}\s*(?:::=|$))`),
  { name: "keyword.operator.reserved.sorrel", match: `${anyOf("::=", re`\|-`)}(?!${symbolCharacter})` },
  { name: "variable.other.property.sorrel", match: re`(?<![\p{L}\p{Nd}_')\]}])#${variable}` },
];
