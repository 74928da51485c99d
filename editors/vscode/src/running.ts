// Runs code when a lens is clicked.

import * as vscode from "vscode";
import { ExecuteCommandRequest, type ExecuteCommandMiddleware, type LanguageClient } from "vscode-languageclient/node";
import { findExecutable } from "./executable";
import { serverPath } from "./settings";

/** Saves every file and runs one's `main` in a terminal. No shell is involved, so its name is only a name. */
export async function runMain(extensionRoot: string, lens?: { uri: string }): Promise<void> {
  const uri = lens ? vscode.Uri.parse(lens.uri) : vscode.window.activeTextEditor?.document.uri;
  if (uri?.scheme !== "file") {
    throw new Error("Save the program to a file first.");
  }
  // VS Code would expand this in a task's arguments, and has no way to quote it.
  if (uri.fsPath.includes("${")) {
    throw new Error("A file whose path has ${ in it cannot be run from here.");
  }
  await vscode.workspace.saveAll(false);
  const execution = new vscode.ProcessExecution(findExecutable(serverPath(), extensionRoot), ["run", uri.fsPath], {
    cwd: vscode.Uri.joinPath(uri, "..").fsPath,
  });
  const scope = vscode.workspace.getWorkspaceFolder(uri) ?? vscode.TaskScope.Workspace;
  // VS Code tells tasks apart by their definitions, and runs only one of each at a time.
  const definition = { type: "sorrel", file: uri.fsPath };
  const task = new vscode.Task(definition, scope, vscode.workspace.asRelativePath(uri), "Sorrel", execution, []);
  task.presentationOptions = { clear: true, focus: true };
  await vscode.tasks.executeTask(task);
}

/** Gives each of the server's commands a notification with a Cancel button. */
export function cancellable(currentClient: () => LanguageClient): NonNullable<ExecuteCommandMiddleware["executeCommand"]> {
  return (command, commandArguments) =>
    vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: "Sorrel is evaluating", cancellable: true },
      async (_, token) => {
        try {
          await currentClient().sendRequest(ExecuteCommandRequest.type, { command, arguments: commandArguments }, token);
        } catch (error) {
          if (!token.isCancellationRequested) {
            throw error;
          }
        }
      },
    );
}
