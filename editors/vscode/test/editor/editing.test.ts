// Sorrel's main job, as a person meets it. The tests share one window and run in order.

import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { photogenic, useEditor } from "../harness/editor";
import { eventually, insist } from "../harness/eventually";

describe("editing a Haskell file", () => {
  const editor = useEditor({ file: "Stats.hs", settings: photogenic("Dark"), scale: 2 });

  it("underlines a missing coercion and an ambiguity", async () => {
    await eventually(async () => {
      assert.equal(await editor.window.underlines(), 2);
    });
    await eventually(async () => {
      const problems = await editor.window.problems("Stats.hs");
      assert.deepEqual(
        problems.map(({ line, column, code }) => `${line}:${column} ${code}`),
        ["5:23 needs-coercion", "7:21 ambiguous"],
      );
      assert.match(problems[0]?.message ?? "", /`length xs` is an Int, but `\/` needs a Double here/);
      assert.match(problems[1]?.message ?? "", /Read/);
    });
  });

  it("hints at the coercion and at a missing signature", async () => {
    await eventually(async () => {
      const lines = await editor.window.lines();
      assert.match(lines[4] ?? "", /^average xs = sum xs \/ «fromIntegral \(»length xs«\)»$/);
      assert.match(lines[8] ?? "", /xs«-- deviations :: \[Double\] -> \[Double\]»$/);
    });
  });

  it("shows a type on hover", async () => {
    await editor.window.moveTo(9, 32);
    assert.match(await editor.window.hover(), /^average :: \[Double\] -> Double/);
    await editor.screenshot("vscode");
  });

  it("writes the coercion out with one keystroke", async () => {
    await editor.window.moveTo(5, 25);
    await insist(
      () => editor.window.autoFix(),
      async () => {
        assert.match(await editor.savedText("Stats.hs"), /^average xs = sum xs \/ fromIntegral \(length xs\)$/m);
        assert.equal(await editor.window.underlines(), 1);
      },
    );
  });

  it("settles the ambiguity with an annotation", async () => {
    await editor.window.moveTo(7, 22);
    await insist(
      () => editor.window.quickFix(/\bInt\b/),
      async () => {
        assert.match(await editor.savedText("Stats.hs"), /^roundTrip s = show \(read s :: Int\)$/m);
        assert.equal(await editor.window.underlines(), 0);
      },
    );
  });
});
