// The part of TextMate's grammar format that we use. Patterns are Oniguruma's.

export interface Grammar {
  scopeName: string;
  patterns: Rule[];
  repository: Record<string, Rule>;
}

export interface Rule {
  name?: string;
  contentName?: string;
  match?: string;
  begin?: string;
  end?: string;
  while?: string;
  /** By group number. For a rule with `begin`, they apply to `end` and `while` too. */
  captures?: Record<number, Rule>;
  beginCaptures?: Record<number, Rule>;
  patterns?: Rule[];
  include?: string;
}

/** Writes a pattern without doubling its backslashes. */
export const re = String.raw;

/** A pattern for any one of the given ones. */
export function anyOf(...patterns: string[]): string {
  return `(?:${patterns.join("|")})`;
}
