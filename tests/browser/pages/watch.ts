// The Watch and Diagnose screens and the Control tab, as a user sees them in English.

import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import { Configurator } from "./configurator";

export class Watch extends Configurator {
  static async on(page: Page): Promise<Watch> {
    await Configurator.adapter(page);
    return new Watch(page);
  }

  /** Follows a link to a tab of a module, or to a part of the Diagnose screen. */
  async openTab(name: string): Promise<void> {
    await this.main.getByRole("link", { name, exact: true }).click();
  }

  region(name: string): Locator {
    return this.main.getByRole("region", { name, exact: true });
  }

  /** A module's row on the Watch screen. */
  row(address: number): Locator {
    return this.main.getByRole("group", { name: new RegExp(`^${address} `) });
  }

  /** A channel's button in that row, by its whole name, such as "Input 3: Closed". */
  channel(address: number, name: string | RegExp): Locator {
    return this.row(address).getByRole("button", { name, exact: true });
  }

  /** An output's controls on the Control tab. */
  output(number: number): Locator {
    return this.main.getByRole("group", { name: `Output ${number}`, exact: true });
  }

  /** The rows that the analyser lists. */
  get frames(): Locator {
    return this.region("Analysed frames").locator("tbody tr");
  }

  /** Types a request in the console and presses Send. Returns the newest exchange. */
  async type(protocol: string, request: string): Promise<Locator> {
    await this.main.getByLabel("Protocol").selectOption({ label: protocol });
    await this.main.getByLabel("Request", { exact: true }).fill(request);
    await this.button("Send").click();
    return this.main.getByRole("list", { name: "Requests sent" }).getByRole("listitem").first();
  }

  /** The text of the file that pressing `button` saves. */
  async saved(button: Locator): Promise<string> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFileSync(await download.path(), "utf8");
  }
}
