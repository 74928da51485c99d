// Runs code-server: VS Code's own workbench and extension host, served to a browser.

import { execFile, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { promisify } from "node:util";

export type Settings = Record<string, unknown>;

/** Keeps the editor off the network, and its window free of anything a test did not ask for. */
const quietSettings: Settings = {
  "chat.commandCenter.enabled": false,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "remote.autoForwardPorts": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "terminal.integrated.gpuAcceleration": "off",
  "typescript.disableAutomaticTypeAcquisition": true,
  "update.mode": "none",
  "workbench.enableExperiments": false,
  "workbench.settings.enableNaturalLanguageSearch": false,
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
};

/** One installation, which keeps all its state under `home`. */
export class CodeServer {
  private child: ChildProcess | undefined;
  private settings: Settings = {};

  constructor(
    private readonly executable: string,
    private readonly home: string,
  ) {}

  /** Adds to the machine's settings. A running editor watches these, and not the user's. */
  async configure(settings: Settings): Promise<void> {
    this.settings = { ...this.settings, ...settings };
    await this.writeSettings("Machine", this.settings);
  }

  /** Installs a .vsix. A running editor loads it at once. */
  async install(vsix: string): Promise<void> {
    await promisify(execFile)(this.executable, this.arguments("--install-extension", vsix), {
      env: this.environment(),
    });
  }

  /** Listens on a free loopback port, and returns its address. */
  async start({ trusted }: { trusted: boolean }): Promise<URL> {
    await this.writeSettings("User", quietSettings);
    const flags = ["--bind-addr=127.0.0.1:0", "--auth=none", "--disable-proxy", "--disable-getting-started-override"];
    if (trusted) {
      flags.push("--disable-workspace-trust");
    }
    // In a process group of its own, so that extension hosts and servers end with it.
    const child = spawn(this.executable, this.arguments(...flags), { env: this.environment(), detached: true });
    this.child = child;
    process.once("exit", this.kill);
    return announcedAddress(child);
  }

  async stop(): Promise<void> {
    process.off("exit", this.kill);
    const child = this.child;
    if (child && this.kill()) {
      await once(child, "exit");
    }
  }

  /** Returns whether there was anything to kill. */
  private readonly kill = (): boolean => {
    const { pid, exitCode, signalCode } = this.child ?? {};
    return pid !== undefined && exitCode === null && signalCode === null && process.kill(-pid, "SIGKILL");
  };

  private async writeSettings(scope: "Machine" | "User", settings: Settings): Promise<void> {
    const folder = path.join(this.home, "data", scope);
    await fs.mkdir(folder, { recursive: true });
    await fs.writeFile(path.join(folder, "settings.json"), JSON.stringify(settings));
  }

  private arguments(...flags: string[]): string[] {
    return [
      `--user-data-dir=${path.join(this.home, "data")}`,
      `--extensions-dir=${path.join(this.home, "extensions")}`,
      "--disable-telemetry",
      "--disable-update-check",
      ...flags,
    ];
  }

  private environment(): NodeJS.ProcessEnv {
    return { PATH: process.env.PATH, HOME: this.home, EXTENSIONS_GALLERY: "{}" };
  }
}

function announcedAddress(child: ChildProcess): Promise<URL> {
  return new Promise((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer): void => {
      log += chunk.toString();
      const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(log);
      if (address) {
        resolve(new URL(address[0]));
      }
    };
    child.stdout?.on("data", read);
    child.stderr?.on("data", read);
    child.once("error", reject);
    child.once("exit", () => {
      reject(new Error(`code-server ended before it listened:\n${log}`));
    });
  });
}
