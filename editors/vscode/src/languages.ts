// Decides which languages Sorrel serves, and whose grammar highlights Haskell.
//
// When two extensions give one language a grammar, the order in which they load
// picks the winner. So ours belong to stand-in languages that claim no file
// extension, and a Haskell document moves to one only if nobody else highlights it.

import * as vscode from "vscode";
import { serveHaskell } from "./settings";

/** Each Haskell language, and its stand-in. */
export const standIns: ReadonlyMap<string, string> = new Map([
  ["haskell", "sorrel-haskell"],
  ["literate haskell", "sorrel-literate-haskell"],
]);

interface Manifest {
  contributes?: { grammars?: { language?: string }[] };
}

/** The ids of the languages whose documents go to the server. */
export function servedLanguages(): string[] {
  return servesHaskell() ? ["sorrel", ...standIns.keys(), ...standIns.values()] : ["sorrel"];
}

/** Gives our highlighting to a Haskell document that needs it. */
export function adoptIfHaskell(document: vscode.TextDocument): void {
  const standIn = standIns.get(document.languageId);
  if (standIn !== undefined && highlights(document.languageId)) {
    void vscode.languages.setTextDocumentLanguage(document, standIn);
  }
}

/** Adopts or hands back each open document, after the settings or the extensions change. */
export function reassignHaskellDocuments(): void {
  for (const [language, standIn] of standIns) {
    const [from, to] = highlights(language) ? [language, standIn] : [standIn, language];
    for (const document of vscode.workspace.textDocuments) {
      if (document.languageId === from) {
        void vscode.languages.setTextDocumentLanguage(document, to);
      }
    }
  }
}

function servesHaskell(): boolean {
  const choice = serveHaskell();
  return choice === "auto" ? !isEnabled("haskell.haskell") : choice === "always";
}

function highlights(language: string): boolean {
  return servesHaskell() && !hasGrammar(language);
}

function isEnabled(extensionId: string): boolean {
  return vscode.extensions.getExtension(extensionId) !== undefined;
}

function hasGrammar(language: string): boolean {
  return vscode.extensions.all.some((extension) => {
    const { contributes } = extension.packageJSON as Manifest;
    return contributes?.grammars?.some((grammar) => grammar.language === language);
  });
}
