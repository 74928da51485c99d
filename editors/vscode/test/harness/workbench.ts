// What a person can do and see in VS Code. Only this file knows its keys and its markup.
//
// A query returns what is on the screen now, so wrap it in `eventually` to await the server.
// A gesture that asks the server for something can be lost, so wrap it and its check in `insist`.

import assert from "node:assert/strict";
import type { Locator, Page } from "playwright-core";
import { eventually, insist, patienceMs } from "./eventually";

export interface Problem {
  line: number;
  column: number;
  code: string;
  message: string;
}

export class Workbench {
  private readonly editor: Locator;
  private readonly hoverBox: Locator;
  private readonly completionList: Locator;

  constructor(private readonly page: Page) {
    this.editor = page.locator(".editor-instance .monaco-editor");
    this.hoverBox = this.editor.locator(".monaco-hover:visible");
    this.completionList = page.locator(".suggest-widget.visible");
  }

  /** Fails unless the window shows the named file. */
  async shows(file: string): Promise<void> {
    const firstLine = this.editor.and(this.page.locator(`[data-uri$="${file}"]`)).locator(".view-line").first();
    assert.ok(await firstLine.isVisible(), `${file} is not shown`);
  }

  /** Runs a command by its title in the command palette. */
  async run(title: string): Promise<void> {
    await eventually(() => this.pick("F1", `>${title}`, title));
  }

  /** Runs a command of VS Code's own, though one of Sorrel's has the same title. */
  async runBuiltIn(title: string): Promise<void> {
    await eventually(() => this.pick("F1", `>${title}`, new RegExp(`^${title}`)));
  }

  /** Opens a file at the top of the workspace. */
  async open(file: string): Promise<void> {
    await insist(
      async () => {
        // A terminal would keep the key for itself.
        await this.focus();
        await this.pick("Control+P", file, file);
      },
      () => this.shows(file),
    );
  }

  async openUntitled(language: string, text: string): Promise<void> {
    await this.run("File: New Untitled Text File");
    await eventually(() => this.shows("Untitled-1"));
    await this.focus();
    await this.page.keyboard.insertText(text);
    await eventually(async () => {
      await this.run("Change Language Mode");
      await this.choose(language, `(${language.toLowerCase()})`);
    });
  }

  /** Lines and columns count from 1. */
  async moveTo(line: number, column: number): Promise<void> {
    await insist(
      async () => {
        await this.focus();
        await this.pick("Control+G", `:${line}:${column}`, `line ${line}`);
      },
      async () => {
        assert.equal(await this.cursor(), `Ln ${line}, Col ${column}`);
      },
    );
    await this.focus();
  }

  /** Goes to the definition of the name at the cursor, which must be in the named file. */
  async goToDefinition(file: string): Promise<void> {
    await insist(
      () => this.press("F12"),
      () => this.shows(file),
    );
  }

  async save(): Promise<void> {
    await this.page.keyboard.press("Control+S");
  }

  async type(text: string): Promise<void> {
    await this.page.keyboard.type(text);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) {
      await this.page.keyboard.press(key);
    }
  }

  /** The names in the list of completions, from the top. Opens the list if typing has not. */
  async completions(): Promise<string[]> {
    await this.completionList.waitFor().catch(() => this.press("Control+Space"));
    return (await this.completionList.locator(".monaco-list-row .label-name").allInnerTexts()).map(plain);
  }

  /** Types some text, and waits until a completion of its last word is selected. */
  async typeUntilSuggested(text: string): Promise<void> {
    await this.type(text);
    const letters = new RegExp(text.replace(/.* /, "").split("").join(".*"), "i");
    const selected = this.completionList.locator(".monaco-list-row.focused .label-name");
    await eventually(async () => {
      await this.completions();
      assert.match(await selected.innerText(), letters);
    });
  }

  /** Gives the name at the cursor another one. */
  async rename(name: string): Promise<void> {
    await this.page.keyboard.press("F2");
    const input = this.page.locator(".rename-box input:visible");
    await input.fill(name);
    await input.press("Enter");
  }

  async clickLens(title: string): Promise<void> {
    await this.editor.locator(".codelens-decoration a", { hasText: title }).click();
  }

  /** The text of the terminal that is shown. */
  async terminal(): Promise<string> {
    return plain((await this.page.locator(".xterm-rows:visible > div").allInnerTexts()).join("\n"));
  }

  /** The cursor's place, from the status bar. */
  async cursor(): Promise<string> {
    return (await this.page.locator('[id="status.editor.selection"]').innerText()).trim();
  }

  /** Shows the hover at the cursor, and returns its text. */
  async hover(): Promise<string> {
    return eventually(async () => {
      await this.press("Control+K", "Control+I");
      await this.hoverBox.locator(".monaco-tokenized-source").first().waitFor();
      return plain(await this.hoverBox.innerText());
    });
  }

  /** Applies the preferred fix at the cursor, with the one keystroke of Auto Fix. */
  async autoFix(): Promise<void> {
    await this.press("Shift+Alt+Period");
  }

  /** Applies the action at the cursor whose title matches. */
  async quickFix(title: RegExp): Promise<void> {
    await this.press("Escape", "Control+Period");
    const action = this.page.locator(".action-widget .monaco-list-row.action", { hasText: title }).first();
    // The menu ignores the mouse until it has moved.
    await action.hover({ force: true });
    await action.click();
  }

  /** The visible lines, from the top, with each inlay hint between « and ». */
  async lines(): Promise<string[]> {
    const lines = await this.editor.locator(".view-line").evaluateAll((elements: HTMLElement[]) =>
      elements
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) =>
          Array.from(line.querySelectorAll("span > span"), ({ className, textContent }) =>
            className.includes("dyn-rule") ? `«${textContent}»` : textContent,
          ).join(""),
        ),
    );
    // A hint is drawn in several parts, and its padding is one of them.
    return lines.map((line) => plain(line).replaceAll("»«", "").replace(/«\s*(.*?)\s*»/g, "«$1»"));
  }

  /** How many colours the code has. Text that no grammar highlights has one. */
  async colours(): Promise<number> {
    const classes = await this.editor
      .locator('.view-line [class^="mtk"]:not([class*="dyn-rule"]):not([class*="bracket"])')
      .evaluateAll((tokens) => tokens.map((token) => token.classList[0]));
    return new Set(classes).size;
  }

  underlines(): Promise<number> {
    return this.editor.locator(".squiggly-error").count();
  }

  /** One file's entries in the Problems panel, which this opens. */
  async problems(file: string): Promise<Problem[]> {
    const panel = this.page.locator(".markers-panel");
    if (!(await panel.isVisible())) {
      await this.run("Problems: Focus on Problems View");
    }
    const filter = this.page.getByLabel("Filter Problems");
    // Filling it in again would put off the filtering.
    if ((await filter.inputValue()) !== `**/${file}`) {
      await filter.fill(`**/${file}`);
    }
    const rows = await panel.locator(".monaco-list-row:has(.marker-icon)").all();
    return Promise.all(
      rows.map(async (row) => {
        const text = async (selector: string): Promise<string> =>
          plain((await row.locator(selector).allTextContents()).join("\n"));
        const [line = 0, column = 0] = (await text(".marker-line")).match(/\d+/g)?.map(Number) ?? [];
        const code = await text(".marker-code");
        return { line, column, code, message: await text(".marker-message-line > .marker-message") };
      }),
    );
  }

  async notifications(): Promise<string[]> {
    return (await this.page.locator(".notification-list-item-message").allInnerTexts()).map(plain);
  }

  /** The message that is shown at the cursor, as when an edit is refused. */
  async message(): Promise<string> {
    return plain(await this.editor.locator(".monaco-editor-overlaymessage").innerText());
  }

  /** Restarts one of several running tasks. */
  async restartTask(name: string): Promise<void> {
    await this.run("Tasks: Restart Running Task");
    await this.choose(name, name);
  }

  /** The name of the active file's language, from the status bar. */
  async language(): Promise<string> {
    return (await this.page.locator('[id="status.editor.mode"]').innerText()).trim();
  }

  /** Saves a picture of the code and any hover or completions, cropped to fit them. */
  async screenshot(file: string): Promise<void> {
    const padding = 20;
    const [frame] = await boxes(this.editor);
    if (frame === undefined) {
      throw new Error("no file is open");
    }
    const content = await boxes(this.editor.locator(".view-line > span").or(this.hoverBox).or(this.completionList));
    const width = Math.max(...content.map((box) => box.right)) + padding - frame.x;
    const height = Math.max(...content.map((box) => box.bottom)) + padding - frame.y;
    const clip = { x: frame.x, y: frame.y, width, height };
    await this.page.screenshot({ path: file, clip, animations: "disabled", timeout: patienceMs });
  }

  private async focus(): Promise<void> {
    await this.editor.locator("textarea").focus();
  }

  /** Opens a list of choices with a key, and takes one. */
  private async pick(key: string, query: string, choice: string | RegExp): Promise<void> {
    await this.press(key);
    await this.choose(query, choice);
  }

  private async choose(query: string, choice: string | RegExp): Promise<void> {
    await this.page.locator(".quick-input-box input").fill(query);
    await this.page.locator(".quick-input-list .monaco-list-row", { hasText: choice }).first().click();
  }
}

/** The text of some of `Workbench.lines`. */
export function withoutHints(lines: string[]): string[] {
  return lines.map((line) => line.replace(/«.*?»/g, "").trimEnd());
}

function boxes(locator: Locator): Promise<DOMRect[]> {
  return locator.evaluateAll((elements) => elements.map((element) => element.getBoundingClientRect()));
}

/** The editor draws spaces with several characters. */
function plain(text: string): string {
  return text.replace(/[^\S\n]/g, " ");
}
