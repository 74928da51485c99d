// Runs our grammars in the tokenizer that VS Code uses.

import { readFileSync } from "node:fs";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import { grammars } from "../../grammar";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: (scopeName) => {
    const grammar = grammars.find((candidate) => candidate.scopeName === scopeName);
    return Promise.resolve(grammar && parseRawGrammar(JSON.stringify(grammar), "grammar.json"));
  },
});

/** The pieces of `source` whose innermost scope starts with `scope`. Neighbours on a line are joined. */
export async function piecesScoped(scopeName: string, source: string, scope: string): Promise<string[]> {
  const grammar = await registry.loadGrammar(scopeName);
  if (grammar === null) {
    throw new Error(`there is no grammar for ${scopeName}`);
  }

  const pieces: string[] = [];
  let state = INITIAL;
  for (const line of source.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const marked = tokens.map(({ startIndex, endIndex, scopes }) =>
      scopes.at(-1)?.startsWith(scope) ? line.slice(startIndex, endIndex) : "\n",
    );
    pieces.push(...marked.join("").split("\n").filter(Boolean));
  }
  return pieces;
}
