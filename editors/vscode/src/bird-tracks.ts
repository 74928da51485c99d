// Works out how to comment lines of literate Haskell, where code follows a `>` in the first column.

export type CommentAction = "toggle" | "add" | "remove";

/** A replacement within one line. */
export interface LineEdit {
  line: number;
  start: number;
  end: number;
  text: string;
}

/** Dashes that start a comment, and not an operator such as `-->`. */
const commentOpener = /^--(?: |(?=-*(?:$|[^\p{S}\p{P}]|[_"',;`()[\]{}])))/u;

/** Returns the edits for some lines, given by their numbers. Prose and empty tracks are left alone. */
export function commentEdits(lines: ReadonlyMap<number, string>, action: CommentAction): LineEdit[] {
  const code = [...lines].flatMap(([line, text]) => {
    const start = /^>\s*(?=\S)/.exec(text)?.[0].length;
    return start === undefined ? [] : [{ line, start, opener: commentOpener.exec(text.slice(start))?.[0] ?? "" }];
  });
  const comments = code.filter(({ opener }) => opener !== "");
  if (action === "remove" || (action === "toggle" && comments.length === code.length)) {
    return comments.map(({ line, start, opener }) => ({ line, start, end: start + opener.length, text: "" }));
  }
  const column = code.reduce((least, { start }) => Math.min(least, start), Infinity);
  return code.map(({ line }) => ({ line, start: column, end: column, text: "-- " }));
}
