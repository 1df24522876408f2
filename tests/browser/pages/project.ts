// The project screen and the guided procedures as a user sees them, in English.

import { readFile } from "node:fs/promises";
import { expect, type Locator } from "@playwright/test";
import type { Configurator } from "./configurator";

/** Presses `button`, and returns the text of the file that it saves. */
export async function downloaded(button: Locator): Promise<string> {
  const [download] = await Promise.all([button.page().waitForEvent("download"), button.click()]);
  return readFile(await download.path(), "utf8");
}

/** Gives the screen's "Open a file" this file. */
export async function openFile(app: Configurator, name: string, content: string | Buffer): Promise<void> {
  const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), app.button("Open a file").click()]);
  await chooser.setFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
}

/** Waits until the tables in `within` hold these rows. */
export async function expectRows(within: Locator, rows: string[][]): Promise<void> {
  const read = (): Promise<string[][]> =>
    within
      .locator("tbody tr")
      .evaluateAll((all) =>
        all.map((row) => [...row.children].map((cell) => (cell.textContent ?? "").replace(/\s+/g, " ").trim())),
      );
  await expect.poll(read).toEqual(rows);
}

/** One guided procedure. */
export class Guide {
  constructor(readonly app: Configurator) {}

  static async start(app: Configurator, name: string): Promise<Guide> {
    await app.openTool("Procedures");
    await app.main.getByRole("link", { name }).click();
    return new Guide(app);
  }

  /** Presses Next, and waits for the step called `title`. */
  async next(title: string): Promise<void> {
    await this.press("Next");
    await this.expectStep(title);
  }

  async expectStep(title: string): Promise<void> {
    await expect(this.app.main.getByRole("heading", { level: 2, name: title, exact: true })).toBeVisible();
  }

  /** Presses a button, and waits for the text that it should bring. */
  async press(name: string, outcome?: string | RegExp): Promise<void> {
    await this.app.main.getByRole("button", { name, exact: true }).click();
    if (outcome) await expect(this.app.main).toContainText(outcome);
  }

  /** Chooses the option that contains `text` in the list called `label`. */
  async choose(label: string, text: string | RegExp): Promise<void> {
    const list = this.app.main.getByRole("combobox", { name: label, exact: true });
    await list.selectOption(await list.locator("option", { hasText: text }).first().getAttribute("value"));
  }
}
