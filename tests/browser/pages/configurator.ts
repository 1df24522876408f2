// The page as a user sees it, in English.

import { expect, type Locator, type Page } from "@playwright/test";

/** A setting's label, such as "Input 1: Scale top (Ain.H)", and what to give it. */
export type Edits = Record<string, string | { option: string } | { tick: string }>;

export class Configurator {
  readonly modules: Locator;
  readonly live: Locator;
  readonly traffic: Locator;
  readonly dialog: Locator;
  readonly main: Locator;

  constructor(readonly page: Page) {
    this.modules = page.getByRole("navigation", { name: "Modules and tools" });
    this.live = page.getByRole("region", { name: "Live values" });
    this.traffic = page.getByRole("region", { name: "Traffic", exact: true });
    this.dialog = page.getByRole("dialog");
    this.main = page.getByRole("main");
  }

  static async demo(page: Page): Promise<Configurator> {
    return new Configurator(page).enter("Try the demo");
  }

  static async adapter(page: Page): Promise<Configurator> {
    return new Configurator(page).enter("Connect adapter");
  }

  private async enter(door: string): Promise<this> {
    await this.page.goto("/");
    await this.button(door).click();
    await expect(this.modules).toBeVisible();
    return this;
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** Opens the listed module at `address`, and waits for its settings. */
  async open(address: number): Promise<void> {
    await this.modules.getByRole("link", { name: new RegExp(`^${address} `) }).click();
    await expect(this.main.getByText(new RegExp(`^Address\\s*${address}$`))).toBeVisible();
    await this.settled();
  }

  /** Disconnects, also if that will trip a module's alarm. */
  async disconnect(): Promise<void> {
    await this.button("Disconnect").click();
    const [stop, gone] = [this.button("Stop polling"), this.button("Connect adapter")];
    await expect(stop.or(gone)).toBeVisible();
    if (await stop.isVisible()) await stop.click();
    await expect(gone).toBeVisible();
  }

  /** Ends the search that began on connecting, which would take turns on the line for half a minute. */
  async stopSearch(): Promise<void> {
    await this.openTool("Find modules");
    await this.button("Stop searching").click();
    await this.page.goBack();
  }

  async openTool(name: string): Promise<void> {
    const link = this.modules.getByRole("link", { name, exact: true });
    const shown = this.page.locator(`[data-control="${await link.getAttribute("data-control")}"][aria-current]`);
    await link.click();
    // Until then, the next step could find its control on the screen that is being left.
    await expect(shown).toBeAttached();
  }

  /** Waits until the open module's settings have been read. */
  async settled(): Promise<void> {
    await expect(this.setting("Address (Addr)")).toBeEnabled();
    await expect(this.button("Read again")).toBeEnabled();
  }

  setting(label: string): Locator {
    return this.main.getByLabel(label, { exact: true });
  }

  /** The live tile of a channel, such as "Input 3", or the cell with its reading in the form's rows. */
  tile(channel: string): Locator {
    const has = this.page.getByText(new RegExp(`^${channel}( ·|$)`));
    const cell = this.live.getByRole("row").filter({ has }).locator("td.measure");
    return this.live.getByRole("listitem").filter({ has }).or(cell);
  }

  /** Opens the traffic pane, which starts folded. */
  async unfoldTraffic(): Promise<void> {
    await this.traffic.getByRole("button", { name: "Traffic", expanded: false }).click();
  }

  async edit(edits: Edits): Promise<void> {
    for (const [label, value] of Object.entries(edits)) {
      if (typeof value === "string") await this.setting(label).fill(value);
      else if ("option" in value) await this.setting(label).selectOption({ label: value.option });
      else await this.setting(label).getByLabel(value.tick).check();
    }
  }

  /** Presses Review changes, and waits until the dialog asks. */
  async review(): Promise<void> {
    await this.button("Review changes").click();
    await expect(this.button("Write")).toBeVisible();
  }

  /** The dialog's rows: setting, old, new and, after a write, the result. */
  async rows(): Promise<string[][]> {
    const rows = await this.dialog.locator("tbody tr").all();
    const texts = await Promise.all(rows.map((row) => row.locator("th, td").allInnerTexts()));
    return texts.map((cells) => cells.map((cell) => cell.replace(/\s+/g, " ").trim()));
  }

  /** Presses Write, and waits for the heading that says how it went. */
  async write(heading = "Written and verified"): Promise<void> {
    await this.button("Write").click();
    await expect(this.dialog.getByRole("heading", { name: heading })).toBeVisible();
  }

  /** Edits, reviews, writes and closes the dialog. */
  async configure(edits: Edits): Promise<void> {
    await this.edit(edits);
    await this.review();
    await this.write();
    await this.button("Close").click();
  }
}
