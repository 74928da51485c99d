// Finds the server's executable, or says what to do about its absence.

import * as fs from "node:fs";
import * as os from "node:os";
import * as path from "node:path";

/** Where packaging puts the server, from the root of the extension. */
export const bundledServer = path.join("bin", process.platform === "win32" ? "sorrel.exe" : "sorrel");

/**
 * Returns the configured executable, or the bundled one if `configured` is empty.
 * Throws an error worded for the user. A relative path is refused, because it
 * would let whichever folder is open supply the program.
 */
export function findExecutable(configured: string, extensionRoot: string): string {
  if (configured === "") {
    const bundled = path.join(extensionRoot, bundledServer);
    if (!isExecutable(bundled)) {
      throw new Error(`the extension has no server at ${bundled}. Install it again, or set sorrel.server.path.`);
    }
    return bundled;
  }

  const file = /^~[/\\]/.test(configured) ? path.join(os.homedir(), configured.slice(1)) : configured;
  if (!path.isAbsolute(file)) {
    throw new Error(`sorrel.server.path must be absolute or start with ~/, but it is "${configured}".`);
  }
  if (!isExecutable(file)) {
    throw new Error(`there is no executable at ${file}. Correct sorrel.server.path, or clear it to use the bundled server.`);
  }
  return file;
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
