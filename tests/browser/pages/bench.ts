// The demo's bench as a user sees it, in English.

import { expect, type Locator, type Page } from "@playwright/test";

export class Bench {
  readonly root: Locator;
  /** The chosen module's front panel. Its name lists the lamps that are lit. */
  readonly panel: Locator;
  /** The modules on the rail. */
  readonly rail: Locator;

  constructor(readonly page: Page) {
    this.root = page.getByRole("complementary", { name: "Bench" });
    this.panel = this.root.getByRole("img", { name: /^Front panel/ });
    this.rail = this.root.getByRole("group", { name: "DIN rail" }).getByRole("button", { name: / · / });
  }

  button(name: string): Locator {
    return this.root.getByRole("button", { name, exact: true });
  }

  switch(name: string): Locator {
    return this.root.getByRole("switch", { name, exact: true });
  }

  field(label: string): Locator {
    return this.root.getByLabel(label, { exact: true });
  }

  async show(pane: "Module" | "Tank" | "Bus" | "File"): Promise<void> {
    await this.button(pane).click();
  }

  async choose(label: string, option: string): Promise<void> {
    await this.field(label).selectOption({ label: option });
  }

  /** Waits until just these lamps are lit, RS-485 aside. */
  async expectLamps(lamps: string): Promise<void> {
    await expect(this.panel).toHaveAccessibleName(`Front panel. Lit: ${lamps}`);
  }

  async openFile(name: string, text: string): Promise<void> {
    await this.show("File");
    await this.root
      .locator("input[type=file]")
      .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
  }

  /** Opens the demo with this bench file in the browser's storage. */
  static async stored(page: Page, text: string, route = ""): Promise<Bench> {
    await page.addInitScript((bench) => {
      localStorage["mx110.bench"] ??= bench;
    }, text);
    await page.goto(`/#/demo${route}`);
    return new Bench(page);
  }
}
