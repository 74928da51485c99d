// Shows the type of the selected expression when the pointer is within the selection.

import * as vscode from "vscode";
import { HoverRequest, type HoverMiddleware, type LanguageClient } from "vscode-languageclient/node";

export function hoverWithSelection(currentClient: () => LanguageClient): NonNullable<HoverMiddleware["provideHover"]> {
  return async (document, position, token, next) => {
    const editor = vscode.window.activeTextEditor;
    if (editor?.document !== document || editor.selection.isEmpty || !editor.selection.contains(position)) {
      return next(document, position, token);
    }
    const client = currentClient();
    const params = {
      ...client.code2ProtocolConverter.asTextDocumentPositionParams(document, position),
      range: client.code2ProtocolConverter.asRange(editor.selection),
    };
    try {
      return client.protocol2CodeConverter.asHover(await client.sendRequest(HoverRequest.type, params, token));
    } catch (error) {
      return client.handleFailedRequest(HoverRequest.type, token, error, null);
    }
  };
}
