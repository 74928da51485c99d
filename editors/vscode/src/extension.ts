// The entry point: keeps the server and the Haskell highlighting in step with
// the settings, the other extensions and the open documents.

import * as vscode from "vscode";
import { commentLines, disableBuiltInComments } from "./commenting";
import { updateEnterKey, warnOfIgnoredSettings } from "./language-settings";
import { adoptIfHaskell, reassignHaskellDocuments } from "./languages";
import { runMain } from "./running";
import { Server } from "./server";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const output = vscode.window.createOutputChannel("Sorrel");
  server = new Server(context.extensionPath, output);

  context.subscriptions.push(
    output,
    vscode.commands.registerCommand("sorrel.restartServer", () => server?.restart()),
    vscode.commands.registerCommand("sorrel.run", (lens?: { uri: string }) => runMain(context.extensionPath, lens)),
    vscode.commands.registerCommand("sorrel.commentLine", commentLines),
    disableBuiltInComments(),
    vscode.extensions.onDidChange(reconsider),
    vscode.workspace.onDidGrantWorkspaceTrust(reconsider),
    vscode.workspace.onDidOpenTextDocument((document) => {
      adoptIfHaskell(document);
      warnOfIgnoredSettings(context.globalState);
      void server?.update();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      updateEnterKey();
      warnOfIgnoredSettings(context.globalState);
      if (change.affectsConfiguration("sorrel")) {
        reconsider();
        void server?.sendSettings();
      }
    }),
  );
  reconsider();
  warnOfIgnoredSettings(context.globalState);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

function reconsider(): void {
  reassignHaskellDocuments();
  updateEnterKey();
  void server?.update();
}
