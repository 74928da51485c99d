// Opens a real VS Code, with the packaged extension, on a copy of testdata/workspace.
// The Go test in this extension's folder sets the variables that `required` reads.

import { mkdtempSync } from "node:fs";
import * as fs from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";
import { after, before } from "node:test";
import { chromium, type Browser } from "playwright-core";
import { CodeServer, type Settings } from "./code-server";
import { eventually, gestureMs, patienceMs } from "./eventually";
import { Workbench } from "./workbench";

export const testdata = path.resolve(__dirname, "../../testdata");

const browserFlags = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-gpu",
  "--disable-quic",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--no-first-run",
  "--no-proxy-server",
];

/** Settings under which a screenshot shows the code and what Sorrel adds, and little else. */
export function photogenic(theme: "Dark" | "Light"): Settings {
  return {
    "editor.fontFamily": "DejaVu Sans Mono",
    "editor.fontSize": 15,
    "editor.hover.above": false,
    "editor.lineHeight": 26,
    "editor.matchBrackets": "never",
    "editor.occurrencesHighlight": "off",
    "editor.padding.top": 16,
    "editor.renderLineHighlight": "none",
    "workbench.colorTheme": `Default ${theme} Modern`,
  };
}

export interface Options {
  /** The file to show first. */
  file: string;
  /** Files to add to the workspace, by name. */
  files?: Record<string, string>;
  settings?: Settings;
  workspaceSettings?: Settings;
  /** False leaves the window in Restricted Mode. */
  trusted?: boolean;
  /** Screen pixels to a CSS pixel. More make a sharper picture, and a slower test. */
  scale?: number;
}

/** An editor for the enclosing `describe`: open before its first test, and gone after its last. */
export function useEditor(options: Options): Editor {
  const editor = new Editor();
  before(() => editor.open(options));
  after(() => editor.close());
  return editor;
}

export class Editor {
  /** Holds everything that this editor writes. */
  readonly scratch = mkdtempSync(path.join(os.tmpdir(), "sorrel-vscode-"));
  readonly installation = new CodeServer(required("SORREL_CODE_SERVER"), this.scratch);
  private readonly workspace = path.join(this.scratch, "workspace");
  private browser: Browser | undefined;
  private workbench: Workbench | undefined;

  get window(): Workbench {
    if (this.workbench === undefined) {
      throw new Error("the editor is not open");
    }
    return this.workbench;
  }

  /** Saves the active file, which must be `file`, and returns what is on disk. */
  async savedText(file: string): Promise<string> {
    await this.window.save();
    return fs.readFile(path.join(this.workspace, file), "utf8");
  }

  async screenshot(name: string): Promise<void> {
    await this.window.screenshot(path.join(required("SORREL_SCREENSHOTS"), `${name}.png`));
  }

  async open({ file, files = {}, settings = {}, workspaceSettings = {}, trusted = true, scale = 1 }: Options): Promise<void> {
    await fs.cp(path.join(testdata, "workspace"), this.workspace, { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      await fs.writeFile(path.join(this.workspace, name), text);
    }
    await fs.mkdir(path.join(this.workspace, ".vscode"));
    await fs.writeFile(path.join(this.workspace, ".vscode/settings.json"), JSON.stringify(workspaceSettings));
    await this.installation.configure(settings);
    await this.installation.install(required("SORREL_VSIX"));

    const address = await this.installation.start({ trusted });
    const uri = `vscode-remote://${address.host}${path.join(this.workspace, file)}`;
    address.searchParams.set("folder", this.workspace);
    address.searchParams.set("payload", JSON.stringify([["openFile", uri]]));

    this.browser = await chromium.launch({ executablePath: required("SORREL_CHROMIUM"), args: browserFlags });
    const page = await this.browser.newPage({ viewport: { width: 1400, height: 900 }, deviceScaleFactor: scale });
    page.setDefaultTimeout(gestureMs);
    await page.goto(address.href, { timeout: patienceMs });
    this.workbench = new Workbench(page);
    await eventually(() => this.window.shows(file));
  }

  async close(): Promise<void> {
    await this.browser?.close();
    await this.installation.stop();
    await fs.rm(this.scratch, { recursive: true, maxRetries: 3 });
  }
}

function required(variable: string): string {
  const value = process.env[variable];
  if (!value) {
    throw new Error(`${variable} is not set; run these tests with \`go test ./editors/vscode\``);
  }
  return value;
}
