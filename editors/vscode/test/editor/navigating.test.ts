// Moving about a project and changing it. The tests share one window and run in order.

import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { photogenic, useEditor } from "../harness/editor";
import { eventually, insist } from "../harness/eventually";
import { withoutHints } from "../harness/workbench";

describe("working in a project", () => {
  const editor = useEditor({
    file: "Semantics.srl",
    files: {
      "Ask.hs": 'main = putStrLn "Who is there?" >> getLine >>= putStrLn\n',
      "Count.hs": 'main = putStrLn "How many?" >> getLine >>= putStrLn\n',
    },
    settings: photogenic("Light"),
    scale: 2,
  });

  it("hints at the type of a local binding", async () => {
    await eventually(async () => {
      assert.match((await editor.window.lines())[9] ?? "", /max x y«-- depth :: /);
    });
  });

  it("completes with what has the expected type first", async () => {
    await editor.window.moveTo(13, 63);
    await editor.window.type(" + s");
    await eventually(async () => {
      assert.deepEqual((await editor.window.completions()).slice(0, 2), ["sin", "sum"]);
    });
    await editor.screenshot("completion");
    await editor.window.press("Escape", "Backspace", "Backspace", "Backspace", "Backspace");
  });

  it("imports the name that is picked", async () => {
    await editor.window.moveTo(13, 34);
    await editor.window.press("Space", "ArrowLeft");
    await editor.window.type("map toUpp");
    await eventually(async () => {
      assert.equal((await editor.window.completions())[0], "toUpper");
    });
    await editor.window.press("Tab", "Escape");
    await eventually(async () => {
      const text = await editor.savedText("Semantics.srl");
      assert.match(text, /^import Data.Char \(toUpper\)$/m);
      assert.match(text, /label = map toUpper label,/);
    });
  });

  it("shows the type of the selection", async () => {
    await editor.window.moveTo(14, 34);
    await editor.window.press(...Array<string>("map toUpper".length).fill("Shift+ArrowRight"));
    assert.match(await editor.window.hover(), /^map toUpper :: String -> String/);
    await editor.window.press("Escape", "Escape");
  });

  it("renames in a file that is not open, and goes to the definition there", async () => {
    await editor.window.moveTo(14, 62);
    await insist(
      () => editor.window.rename("arithmeticMean"),
      async () => {
        assert.match(await editor.savedText("Semantics.srl"), /^import Stats \(arithmeticMean\)$/m);
      },
    );
    await editor.window.goToDefinition("Stats.hs");
    await eventually(async () => {
      assert.equal(await editor.window.cursor(), "Ln 5, Col 1");
      assert.match(await editor.savedText("Stats.hs"), /^arithmeticMean xs = sum xs/m);
    });
  });

  it("opens a definition of the library, with no errors", async () => {
    await editor.window.moveTo(9, 23);
    await editor.window.goToDefinition("Sorrel.Base.srl");
    assert.match(await editor.window.hover(), /^subtract :: Num a => a -> a -> a/);
    assert.equal(await editor.window.underlines(), 0);
  });

  it("refuses to edit the library", async () => {
    const before = await editor.window.lines();
    await insist(
      () => editor.window.type("x"),
      async () => {
        assert.match(await editor.window.message(), /read-only/);
      },
    );
    assert.deepEqual(withoutHints(await editor.window.lines()), withoutHints(before));
  });

  it("evaluates an example", async () => {
    await editor.window.open("Greet.hs");
    await insist(
      () => editor.window.clickLens("Evaluate"),
      async () => {
        assert.equal((await editor.window.lines())[1], '-- "Hello, you"');
      },
    );
  });

  it("runs main in a terminal", async () => {
    await run("Greet.hs", /^Hello, terminal/m);
  });

  it("runs a file while the program of another waits, and restarts each as itself", async () => {
    await run("Ask.hs", /^Who is there\?/m);
    await run("Count.hs", /^How many\?/m);
    await editor.window.restartTask("Ask.hs");
    await prints(/^Who is there\?/m);
    await editor.window.restartTask("Count.hs");
    await prints(/^How many\?/m);
  });

  async function run(file: string, output: RegExp): Promise<void> {
    await editor.window.open(file);
    await insist(
      () => editor.window.clickLens("Run"),
      async () => {
        assert.match(await editor.window.terminal(), output);
      },
    );
  }

  async function prints(output: RegExp): Promise<void> {
    await eventually(async () => {
      assert.match(await editor.window.terminal(), output);
    });
  }
});
