// Comments lines of literate Haskell. VS Code's own commands would put the dashes before the `>`.

import * as vscode from "vscode";
import { commentEdits, type CommentAction } from "./bird-tracks";

const builtInCommands: Record<CommentAction, string> = {
  toggle: "editor.action.commentLine",
  add: "editor.action.addCommentLine",
  remove: "editor.action.removeCommentLine",
};

/** Keeps the built-in commands off prose and tracks. They still work in `\begin{code}`, an embedded language. */
export function disableBuiltInComments(): vscode.Disposable {
  return vscode.languages.setLanguageConfiguration("sorrel-literate-haskell", { comments: {} });
}

export async function commentLines(action: CommentAction = "toggle"): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  if (editor === undefined) {
    return;
  }
  const edits = commentEdits(selectedLines(editor), action);
  if (edits.length === 0) {
    await vscode.commands.executeCommand(builtInCommands[action]);
    return;
  }
  await editor.edit((builder) => {
    for (const { line, start, end, text } of edits) {
      builder.delete(new vscode.Range(line, start, line, end));
      builder.insert(new vscode.Position(line, start), text);
    }
  });
}

/** A selection that ends at the start of a line does not include it. */
function selectedLines({ document, selections }: vscode.TextEditor): Map<number, string> {
  const lines = new Map<number, string>();
  for (const { start, end, isSingleLine } of selections) {
    const last = end.character === 0 && !isSingleLine ? end.line - 1 : end.line;
    for (let line = start.line; line <= last; line++) {
      lines.set(line, document.lineAt(line).text);
    }
  }
  return lines;
}
