// Typed access to the settings. Their defaults and descriptions are in package.json.

import * as vscode from "vscode";

/** What the server reads, both at start and in workspace/didChangeConfiguration. */
export interface ServerSettings {
  inlayHints: Record<string, boolean>;
  ghc: string;
  /** The server heeds this only at its start. */
  untrusted: boolean;
}

export function serverSettings(): ServerSettings {
  const kinds = ["coercions", "defaults", "locals", "signatures"];
  const ghc = settings().get("ghc");
  return {
    inlayHints: Object.fromEntries(kinds.map((kind) => [kind, settings().get(`inlayHints.${kind}`) !== false])),
    ghc: typeof ghc === "string" ? ghc.trim() : "",
    untrusted: !vscode.workspace.isTrusted,
  };
}

/**
 * Empty for the bundled server. package.json marks this setting as restricted,
 * so VS Code hides the value that an untrusted workspace gives it.
 */
export function serverPath(): string {
  const path = settings().get("server.path");
  return typeof path === "string" ? path.trim() : "";
}

export function serveHaskell(): "auto" | "always" | "never" {
  return settings().get("serveHaskell", "auto");
}

function settings(): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration("sorrel");
}
