// VS Code keeps settings by language, and Haskell has two: its own and our stand-in.

import { isDeepStrictEqual } from "node:util";
import * as vscode from "vscode";
import { servedLanguages, standIns } from "./languages";

/**
 * Makes Enter start a line, not take a suggestion, in Haskell that we serve under another extension's grammar.
 * A default for that language would also hold when we do not serve it, so package.json binds the key instead.
 */
export function updateEnterKey(): void {
  const languages = servedLanguages().filter((id) => standIns.has(id) && !isChosen("editor.acceptSuggestionOnEnter", id));
  void vscode.commands.executeCommand("setContext", "sorrel.languagesWithPlainEnter", languages);
}

/** Says which settings for Haskell do not reach the open documents that a stand-in has. Says each thing once. */
export function warnOfIgnoredSettings(said: vscode.Memento): void {
  for (const [language, standIn] of standIns) {
    const document = vscode.workspace.textDocuments.find(({ languageId }) => languageId === standIn);
    const ignored = document ? settingsThatDiffer(language, document) : [];
    const message =
      `Sorrel: settings under "[${language}]" do not apply to files that Sorrel highlights. ` +
      `Put ${ignored.join(", ")} under "[${language}][${standIn}]".`;
    if (ignored.length > 0 && said.get(language) !== message) {
      void said.update(language, message);
      void vscode.window.showWarningMessage(message);
    }
  }
}

/** The settings that are given for a language, and have another value in a document. */
function settingsThatDiffer(languageId: string, document: vscode.TextDocument): string[] {
  const wanted = vscode.workspace.getConfiguration(undefined, { uri: document.uri, languageId });
  const actual = vscode.workspace.getConfiguration(undefined, document);
  const keys = Object.keys(wanted.get<object>(`[${languageId}]`) ?? {});
  return keys.filter((key) => !isDeepStrictEqual(wanted.get(key), actual.get(key)));
}

function isChosen(key: string, languageId: string): boolean {
  const values = vscode.workspace.getConfiguration(undefined, { languageId }).inspect(key);
  return (values?.globalLanguageValue ?? values?.workspaceLanguageValue) !== undefined;
}
