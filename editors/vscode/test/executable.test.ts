import assert from "node:assert/strict";
import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";
import { after, describe, it } from "node:test";
import { bundledServer, findExecutable } from "../src/executable";

describe("findExecutable", () => {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "sorrel-"));
  const bundled = path.join(root, bundledServer);
  fs.mkdirSync(path.dirname(bundled));
  fs.writeFileSync(bundled, "", { mode: 0o755 });
  after(() => {
    fs.rmSync(root, { recursive: true });
  });

  it("uses the bundled server by default", () => {
    assert.equal(findExecutable("", root), bundled);
  });

  it("prefers the configured one", () => {
    assert.equal(findExecutable(process.execPath, root), process.execPath);
  });

  it("expands the home folder", () => {
    assert.equal(findExecutable(`~/${path.relative(os.homedir(), bundled)}`, root), bundled);
  });

  it("says when nothing is bundled", () => {
    assert.throws(() => findExecutable("", path.join(root, "absent")), /the extension has no server/);
  });

  it("does not fall back when the configured path is wrong", () => {
    assert.throws(() => findExecutable(path.join(root, "absent"), root), /no executable at .*absent/);
    assert.throws(() => findExecutable(root, root), /no executable at/);
  });

  it("refuses a relative path", () => {
    assert.throws(() => findExecutable(bundledServer, root), /must be absolute/);
  });
});
