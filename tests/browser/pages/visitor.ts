// The page as a user sees it in any language: controls and texts are named by their keys in locales/.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import { root } from "../support/binary";

export type Language = "en" | "ru" | "uk";
export type Theme = "light" | "dark";

/** The first line of each message. */
function messages(language: Language): Map<string, string> {
  const folder = join(root, "locales", language);
  const source = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  return new Map([...source.join("\n").matchAll(/^([\w-]+) = (.*)$/gm)].map(([, key = "", text = ""]) => [key, text]));
}

export class Visitor {
  readonly main: Locator;
  private words = messages("en");

  /** `inspect` is called at each state that deserves a look. */
  constructor(
    readonly page: Page,
    readonly inspect: (page: Page, state: string) => Promise<void>,
  ) {
    this.main = page.locator("main");
  }

  /** Matches a message, whatever its variables hold. */
  text(key: string, whole = true): RegExp {
    const parts = this.words.get(key)?.split(/\{[^}]*\}/);
    if (!parts) throw new Error(`There is no message ${key}`);
    const pattern = parts.map((part) => part.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\s/g, "\\s")).join(".*");
    return new RegExp(whole ? `^\\s*${pattern}\\s*$` : pattern);
  }

  /** Uses the top bar's two lists. */
  async prefer(language: Language, theme: Theme): Promise<void> {
    await this.page.locator(".top select").first().selectOption(language);
    await expect(this.page.locator("html")).toHaveAttribute("lang", language);
    await this.page.locator(".top select").last().selectOption(theme);
    this.words = messages(language);
  }

  async go(route: string): Promise<void> {
    await this.page.evaluate((hash) => {
      if (location.hash === hash) return;
      const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
      location.hash = hash;
      return changed.then(() => new Promise(requestAnimationFrame));
    }, `#/${route}`);
  }

  /** Those of `selector` that can be seen and are not behind a dialog. */
  private reachable(selector: string): Locator {
    return this.page.locator(`:is(dialog:modal, body:not(:has(dialog:modal))) :is(${selector}):visible`);
  }

  /** The first button, link or summary with this text. A step may have the name of its own button. */
  button(key: string): Locator {
    return this.reachable("button, a:not([aria-current=step]), summary")
      .filter({ hasText: this.text(key) })
      .first();
  }

  /** The first field with this label. */
  field(key: string): Locator {
    return this.page.getByLabel(this.text(key)).and(this.reachable("input, select")).first();
  }

  /** The field of a setting, such as "timeout-0". */
  setting(name: string): Locator {
    return this.main.locator(`[data-control="${name}"] :is(input, select)`);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.button(key).click();
  }

  /** Gives a file to the last button that asks for one in `within`. */
  async give(name: string, text: string, within = this.main): Promise<void> {
    const file = { name, mimeType: "text/plain", buffer: Buffer.from(text) };
    await within.locator("input[type=file]").last().setInputFiles(file);
  }

  async waitFor(key: string): Promise<void> {
    const shown = this.page.getByText(this.text(key, false)).filter({ visible: true });
    await expect(shown.first()).toBeVisible();
  }

  /** Inspects the page, once it shows the message `sign`. */
  async see(state: string, sign?: string): Promise<void> {
    if (sign) await this.waitFor(sign);
    await this.inspect(this.page, state);
  }
}
