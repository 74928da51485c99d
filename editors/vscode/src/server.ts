// The life of the language server process.

import { setTimeout as delay } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import * as vscode from "vscode";
import { DidChangeConfigurationNotification, LanguageClient } from "vscode-languageclient/node";
import { findExecutable } from "./executable";
import { hoverWithSelection } from "./hover";
import { servedLanguages } from "./languages";
import { cancellable } from "./running";
import { serverPath, serverSettings } from "./settings";

/** How long a server that does not answer may hold up its replacement. */
const startupPatienceMs = 10_000;

/** Haskell sources, and the files that describe their projects. */
const haskellFile = /\.(l?hs|cabal|yaml)$|\/cabal\.project(\.local)?$/i;

/** The choices that cannot change without a restart. */
interface Launch {
  path: string;
  languages: string[];
  isTrusted: boolean;
}

/** Runs at most one server. Calls take effect in order, and report their own failures. */
export class Server {
  private client: LanguageClient | undefined;
  /** The last launch tried. It outlives a failure, which is therefore reported once. */
  private launch: Launch | undefined;
  private queue: Promise<void> = Promise.resolve();

  constructor(
    private readonly extensionRoot: string,
    private readonly output: vscode.OutputChannel,
  ) {}

  /** Starts the server once a document needs it, and replaces it when its launch is out of date. */
  update(): Promise<void> {
    return this.enqueue(async () => {
      const launch = currentLaunch();
      if (isDeepStrictEqual(launch, this.launch)) {
        return;
      }
      await this.stopClient();
      if (vscode.workspace.textDocuments.some(({ languageId }) => launch.languages.includes(languageId))) {
        await this.startClient(launch);
      }
    });
  }

  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.stopClient();
      await this.startClient(currentLaunch());
    });
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.stopClient());
  }

  sendSettings(): Promise<void> {
    return this.enqueue(async () => {
      if (this.client?.isRunning()) {
        const settings = { sorrel: serverSettings() };
        await this.client.sendNotification(DidChangeConfigurationNotification.type, { settings });
      }
    });
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(step).catch((error: unknown) => {
      this.output.appendLine(messageOf(error));
    });
    return this.queue;
  }

  private async startClient(launch: Launch): Promise<void> {
    this.launch = launch;
    try {
      this.client = this.newClient(launch);
      await Promise.race([this.client.start(), delay(startupPatienceMs)]);
    } catch (error) {
      void showStartFailure(error);
      throw error;
    }
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = this.launch = undefined;
    // This fails for a server that is stuck or gone, but still ends its process.
    await client?.dispose().catch((error: unknown) => {
      this.output.appendLine(messageOf(error));
    });
  }

  private newClient({ path, languages }: Launch): LanguageClient {
    const command = findExecutable(path, this.extensionRoot);
    const client: LanguageClient = new LanguageClient(
      "sorrel",
      "Sorrel",
      { command, args: ["lsp", "--stdio"] },
      {
        documentSelector: languages.flatMap((language) => [
          { language, scheme: "file" },
          { language, scheme: "untitled" },
        ]),
        initializationOptions: serverSettings,
        middleware: {
          executeCommand: cancellable(() => client),
          provideHover: hoverWithSelection(() => client),
          // The server also reports on files that it was not given, and those in Haskell may be another's to judge.
          handleDiagnostics: (uri, diagnostics, next) => {
            next(uri, languages.includes("haskell") || !haskellFile.test(uri.path) ? diagnostics : []);
          },
        },
        outputChannel: this.output,
      },
    );
    return client;
  }
}

function currentLaunch(): Launch {
  return { path: serverPath(), languages: servedLanguages(), isTrusted: vscode.workspace.isTrusted };
}

async function showStartFailure(error: unknown): Promise<void> {
  if (await vscode.window.showErrorMessage(`Sorrel cannot start: ${messageOf(error)}`, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "sorrel.server.path");
  }
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
