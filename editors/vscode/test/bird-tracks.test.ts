import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { commentEdits, type CommentAction } from "../src/bird-tracks";

function commented(source: string, action: CommentAction): string {
  const lines = source.split("\n");
  for (const { line, start, end, text } of commentEdits(new Map(lines.entries()), action)) {
    const old = lines[line] ?? "";
    lines[line] = old.slice(0, start) + text + old.slice(end);
  }
  return lines.join("\n");
}

describe("comments after bird tracks", () => {
  const pairs: [what: string, code: string, comment: string][] = [
    ["one line", "> f x", "> -- f x"],
    ["a track with no space", ">f x", ">-- f x"],
    ["a block, keeping its indentation", ">   f x =\n>     x", ">   -- f x =\n>   --   x"],
    ["code, but not prose or empty tracks", "Prose\n\n> a\n>\n> b", "Prose\n\n> -- a\n>\n> -- b"],
    ["code that has a comment among it", "> -- a\n> b", "> -- -- a\n> -- b"],
    ["an operator that starts with dashes", ">   --> b", ">   -- --> b"],
  ];
  for (const [what, code, comment] of pairs) {
    it(`toggles ${what}`, () => {
      assert.equal(commented(code, "toggle"), comment);
      assert.equal(commented(comment, "toggle"), code);
    });
  }

  it("only adds, or only removes, when told to", () => {
    assert.equal(commented("> -- a", "add"), "> -- -- a");
    assert.equal(commented("> --a\n> b", "remove"), "> a\n> b");
  });
});
