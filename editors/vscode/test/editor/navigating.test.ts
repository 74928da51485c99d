// Moving about a project and changing it. The tests share one window and run in order.

import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { photogenic, useEditor } from "../harness/editor";
import { eventually, insist } from "../harness/eventually";

describe("working in a project", () => {
  const editor = useEditor({ file: "Semantics.srl", settings: photogenic("Light"), scale: 2 });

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
    await insist(
      () => editor.window.clickLens("Run"),
      async () => {
        assert.match(await editor.window.terminal(), /^Hello, terminal/m);
      },
    );
  });
});
