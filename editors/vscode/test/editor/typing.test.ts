// What keys do. The tests share one window and run in order.

import assert from "node:assert/strict";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { describe, it } from "node:test";
import type { Settings } from "../harness/code-server";
import { testdata, useEditor } from "../harness/editor";
import { eventually } from "../harness/eventually";
import { withoutHints } from "../harness/workbench";

describe("typing", () => {
  const editor = useEditor({
    file: "Untidy.hs",
    files: {
      "Untidy.hs": "x = 1   \n",
      "Empty.srl": "",
      "Bird.lhs": "Prose\n\n> f x =\n>   x",
      "Paper.lhs": "\\begin{code}\nf x = x\n\\end{code}",
    },
    workspaceSettings: { "[haskell]": { "editor.formatOnSave": true } },
  });

  /** Waits for our grammar too, as a file has another language when it opens. */
  async function open(file: string, line: number, column: number): Promise<void> {
    await editor.window.open(file);
    await eventually(async () => {
      assert.match(await editor.window.language(), /Sorrel/);
    });
    await editor.window.moveTo(line, column);
  }

  async function reads(...expected: string[]): Promise<void> {
    await eventually(async () => {
      assert.deepEqual(withoutHints(await editor.window.lines()), expected);
    });
  }

  it("says that a setting for Haskell does not reach the file", async () => {
    await eventually(async () => {
      const said = (await editor.window.notifications()).join("\n");
      assert.match(said, /Put editor.formatOnSave under "\[haskell\]\[sorrel-haskell\]"/);
    });
  });

  it("formats on saving, with the setting in the README", async () => {
    const readme = await fs.readFile(path.join(testdata, "../README.md"), "utf8");
    const setting = /^"\[haskell\].*formatOnSave.*$/m.exec(readme)?.[0];
    assert.ok(setting);
    await editor.installation.configure(JSON.parse(`{${setting}}`) as Settings);
    await eventually(async () => {
      assert.equal(await editor.savedText("Untidy.hs"), "x = 1\n");
    });
  });

  for (const file of ["Untidy.hs", "Empty.srl"]) {
    it(`starts a new line on Enter, and takes a suggestion on Tab, in ${file}`, async () => {
      await open(file, 1, 1);
      for (const [text, key, ...expected] of [
        ["main = do", "Enter", "main = do", "  1"],
        ["wherever = x where", "Enter", "wherever = x where", "  1"],
        ["total = go", "Enter", "total = go", "1"],
        ["main = getConten", "Tab", "main = getContents1"],
      ] as const) {
        await editor.window.press("Escape", "Control+A", "Delete");
        await editor.window.typeUntilSuggested(text);
        await editor.window.press(key, "1");
        await reads(...expected);
      }
    });
  }

  it("puts a comment after a bird track", async () => {
    await open("Bird.lhs", 3, 5);
    await editor.window.press("Control+/");
    await reads("Prose", "", "> -- f x =", ">   x");
    await editor.window.press("Control+/");
    await reads("Prose", "", "> f x =", ">   x");
    await editor.window.press("Control+A", "Control+K", "Control+C");
    await reads("Prose", "", "> -- f x =", "> --   x");
    await editor.window.press("Control+K", "Control+U");
    await reads("Prose", "", "> f x =", ">   x");
  });

  it("keeps the built-in command from putting one before it", async () => {
    await editor.window.moveTo(3, 8);
    await editor.window.runBuiltIn("Toggle Line Comment");
    await editor.window.moveTo(4, 6);
    await editor.window.type("!");
    await reads("Prose", "", "> f x =", ">   x!");
  });

  it("comments a line within \\begin{code}", async () => {
    await open("Paper.lhs", 2, 1);
    await eventually(async () => {
      assert.ok((await editor.window.colours()) > 1, "the grammar has not found the code yet");
    });
    await editor.window.press("Control+/");
    await reads("\\begin{code}", "-- f x = x", "\\end{code}");
  });
});
