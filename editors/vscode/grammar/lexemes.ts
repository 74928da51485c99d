// Patterns for the lexemes in chapter 2 of the Haskell 2010 Report. None has a
// capturing group, so that rules can combine them and number their own.

import { anyOf, re } from "./textmate";

const nameCharacter = re`[\p{L}\p{Nd}_']`;
export const symbolCharacter = re`[\p{S}\p{P}&&[^(),;\[\]\x60{}_"']]`;

export const variable = re`[\p{Ll}\p{Lo}_]${nameCharacter}*+`;
export const constructor = re`[\p{Lu}\p{Lt}]${nameCharacter}*+`;
export const operator = `${symbolCharacter}++`;
export const qualifier = re`(?:${constructor}\.)+`;
export const moduleName = `(?:${qualifier})?${constructor}`;

/** One of the space-separated words, when it is not the start of a longer name. */
export function word(words: string): string {
  return `${anyOf(...words.split(" "))}(?!${nameCharacter})`;
}

export const controlKeyword = word("case do else if in let of then where");
export const declarationKeyword = word(
  "class data default deriving foreign import infix infixl infixr instance module newtype type",
);

export const reservedOperator =
  anyOf(re`\.\.`, "::", "=>", "=", re`\\`, re`\|`, "<-", "->", "@", "~", "[∷⇒→←∀]") + `(?!${symbolCharacter})`;

export const dashes = `--+(?!${symbolCharacter})`;

/** Underscores may separate digits, as in `1_000`. */
function digits(digit: string): string {
  return `${digit}(?:_*${digit})*`;
}

const decimal = digits("[0-9]");
const exponent = `_*[eE][-+]?${decimal}`;
const hexadecimal = `0[xX]_*${digits(re`\h`)}`;
const binaryExponent = `_*[pP][-+]?${decimal}`;
export const float = anyOf(
  hexadecimal + anyOf(re`\.${digits(re`\h`)}(?:${binaryExponent})?`, binaryExponent),
  decimal + anyOf(re`\.${decimal}(?:${exponent})?`, exponent),
);
export const integer = anyOf(hexadecimal, `0[oO]_*${digits("[0-7]")}`, `0[bB]_*${digits("[01]")}`, decimal);

// SOH comes before SO, since the longer name wins.
const asciiName =
  "NUL|SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS|HT|LF|VT|FF|CR|SO|SI|DLE|DC[1-4]|NAK|SYN|ETB|CAN|EM|SUB|ESC|FS|GS|RS|US|SP|DEL";
export const escape =
  re`\\` + anyOf(re`[abfnrtv\\"']`, re`\^[@-_]`, asciiName, "[0-9]+", "o[0-7]+", re`x\h+`);

/** Where a line's code begins: at its start, or after a literate file's `>` and one space. */
export const margin = anyOf("^", "(?<=^> )", "(?<=^>)(?! )");
