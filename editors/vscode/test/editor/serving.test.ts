// Which documents are served, by which server, as the settings and other extensions change.
// The tests of each suite share one window and run in order.

import assert from "node:assert/strict";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { describe, it } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { createVSIX } from "@vscode/vsce";
import { bundledServer } from "../../src/executable";
import { testdata, useEditor, type Editor } from "../harness/editor";
import { eventually } from "../harness/eventually";

/** Waits until the active file has this language and this many errors. */
async function shows({ window }: Editor, language: string, errors: number): Promise<void> {
  await eventually(async () => {
    assert.deepEqual([await window.language(), await window.underlines()], [language, errors]);
  });
}

async function showsHints({ window }: Editor, expected: string[]): Promise<void> {
  await eventually(async () => {
    assert.deepEqual((await window.lines()).join("\n").match(/(?<=«).*?(?=»)/g), expected);
  });
}

async function isHighlighted({ window }: Editor): Promise<void> {
  await eventually(async () => {
    assert.ok((await window.colours()) > 2);
  });
}

describe("kinds of document", () => {
  const editor = useEditor({ file: "Mean.srl", settings: { "sorrel.inlayHints.signatures": false } });

  it("serves a Sorrel file, with the hints that are switched on", async () => {
    await showsHints(editor, ["fromIntegral (", ")"]);
    await shows(editor, "Sorrel", 0);
    await isHighlighted(editor);
  });

  it("follows a change to the hints", async () => {
    await editor.installation.configure({ "sorrel.inlayHints.signatures": true, "sorrel.inlayHints.coercions": false });
    await showsHints(editor, ["-- double :: Num a => a -> a"]);
  });

  it("serves an untitled document", async () => {
    await editor.window.openUntitled("Sorrel", "greeting = missing");
    await shows(editor, "Sorrel", 1);
  });

  it("serves literate Haskell", async () => {
    await editor.window.open("Notes.lhs");
    await shows(editor, "Literate Haskell (Sorrel)", 1);
    await isHighlighted(editor);
  });

  it("leaves Haskell alone when told to", async () => {
    await editor.window.open("Stats.hs");
    await shows(editor, "Haskell (Sorrel)", 2);
    await isHighlighted(editor);
    await editor.installation.configure({ "sorrel.serveHaskell": "never" });
    await shows(editor, "Haskell", 0);
    await delay(3000); // for the new server to report on the files that it was not given
    await shows(editor, "Haskell", 0);
    await editor.installation.configure({ "sorrel.serveHaskell": "auto" });
    await shows(editor, "Haskell (Sorrel)", 2);
  });

  it("gives way to the Haskell extension", async () => {
    const vsix = path.join(editor.scratch, "haskell.vsix");
    await createVSIX({
      cwd: path.join(testdata, "haskell-extension"),
      packagePath: vsix,
      dependencies: false,
      allowMissingRepository: true,
      skipLicense: true,
    });
    await editor.installation.install(vsix);
    await shows(editor, "Haskell", 0);
  });

  it("serves beside it when told to, under the other grammar", async () => {
    await editor.installation.configure({ "sorrel.serveHaskell": "always" });
    await shows(editor, "Haskell", 2);
  });

  it("starts a new line on Enter there too", async () => {
    await editor.window.moveTo(10, 1);
    await editor.window.typeUntilSuggested("total = su");
    await editor.window.press("Enter", "1");
    await eventually(async () => {
      assert.match(await editor.savedText("Stats.hs"), /^total = su\n1$/m);
    });
  });
});

describe("the choice of server", () => {
  const editor = useEditor({
    file: "Stats.hs",
    trusted: false,
    workspaceSettings: { "sorrel.server.path": "/chosen/by/the/workspace" },
  });

  it("is not an untrusted workspace's to make", async () => {
    await shows(editor, "Haskell (Sorrel)", 2);
  });

  it("is explained when it names nothing", async () => {
    await editor.installation.configure({ "sorrel.server.path": path.join(editor.scratch, "sorrel") });
    await eventually(async () => {
      assert.match((await editor.window.notifications()).join("\n"), /Sorrel cannot start: there is no executable at/);
    });
    await shows(editor, "Haskell (Sorrel)", 0);
  });

  it("is tried again by the restart command", async () => {
    await fs.symlink(path.resolve(testdata, "..", bundledServer), path.join(editor.scratch, "sorrel"));
    await editor.window.run("Sorrel: Restart Server");
    await shows(editor, "Haskell (Sorrel)", 2);
  });
});
