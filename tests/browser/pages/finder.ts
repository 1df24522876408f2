// The screens that find and move modules.

import { expect, type Locator } from "@playwright/test";
import type { Configurator } from "./configurator";

/** Where a module is to go. */
export interface Destination {
  address?: string;
  speed?: string;
  format?: string;
}

export class Finder {
  readonly form: Locator;
  /** One for each device that has been found. */
  readonly rows: Locator;

  constructor(private readonly app: Configurator) {
    this.form = app.page.getByRole("form", { name: "Search the bus" });
    this.rows = app.page.getByRole("region", { name: "Devices found" }).locator("tbody tr");
  }

  async open(): Promise<this> {
    await this.app.openTool("Find modules");
    return this;
  }

  /** Searches these addresses at one speed. */
  async search(depth: "Quick" | "Thorough", speed: string, first: string, last: string): Promise<void> {
    await this.form.getByLabel("Depth").selectOption({ label: depth });
    await this.form.getByLabel("From address").fill(first);
    await this.form.getByLabel("To address").fill(last);
    for (const box of await this.form.getByRole("group", { name: "Speeds" }).locator("label").all()) {
      await box.setChecked((await box.innerText()).trim() === speed);
    }
    await this.app.button("Search").click();
  }

  /** Waits for the search to end by itself. */
  async finished(): Promise<void> {
    await expect(this.app.modules.getByText("Looking for modules…")).toBeHidden({ timeout: 120_000 });
  }
}

export class Mover {
  readonly progress: Locator;
  /** The header, where an unfinished move is announced. */
  readonly banner: Locator;

  constructor(private readonly app: Configurator) {
    this.progress = app.page.getByRole("region", { name: "Progress of the move" });
    this.banner = app.page.getByRole("banner");
  }

  async open(): Promise<this> {
    await this.app.openTool("Addresses and speed");
    return this;
  }

  /** The fields of the module that is at `address` now, or those of the whole bus. */
  fields(address: number | "all"): Locator {
    return this.app.main.getByRole("group", { name: address === "all" ? "The whole bus" : `address ${address} at` });
  }

  async choose(address: number | "all", to: Destination): Promise<void> {
    const fields = this.fields(address);
    if (to.address) await fields.getByLabel("New address").fill(to.address);
    if (to.speed) await fields.getByLabel("Speed").selectOption(to.speed);
    if (to.format) await fields.getByLabel("Format").selectOption(to.format);
    if (address === "all") await this.app.button("Set for all").click();
  }

  /** Opens the review, and waits until it asks. */
  async review(): Promise<void> {
    await this.app.button("Review the move").click();
    await expect(this.app.button("Write")).toBeVisible();
  }
}
