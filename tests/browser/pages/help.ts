// The two sides of remote help, in English.

import { type Browser, expect, type Locator, type Page } from "@playwright/test";
import type { Problems } from "../support/problems";
import { Configurator } from "./configurator";

export class HelpPage extends Configurator {
  readonly banner: Locator;
  readonly code: Locator;
  readonly chat: Locator;

  constructor(page: Page) {
    super(page);
    this.banner = page.getByRole("banner").getByRole("region", { name: "Remote help" });
    this.code = page.getByLabel("Check code");
    this.chat = page.getByRole("log");
  }

  /** A page in a browser profile of its own. */
  static async elsewhere(browser: Browser, problems: Problems): Promise<HelpPage> {
    const context = await browser.newContext();
    await problems.watch(context);
    return new HelpPage(await context.newPage());
  }

  /** Presses Get help, and gives the link. */
  async getHelp(): Promise<string> {
    await this.button("Get help").click();
    return this.page.getByLabel("Help link").inputValue();
  }

  async join(link: string, name: string): Promise<void> {
    await this.page.goto(link);
    await this.page.getByLabel("Your name").fill(name);
    await this.button("Join").click();
  }

  /** Compares the codes, as a user should, and admits `helper`. */
  async admit(helper: HelpPage): Promise<void> {
    await expect(helper.code).toHaveText(/^\d{3} \d{3}$/);
    await expect(this.code).toHaveText(await helper.code.innerText());
    await this.button("Admit").click();
    await expect(helper.banner).toContainText("You are helping");
  }

  async say(text: string): Promise<void> {
    await this.page.getByLabel("Message", { exact: true }).fill(text);
    await this.button("Send").click();
  }

  /** Opens the waiting proposal, and waits until the review asks. */
  async openProposal(): Promise<void> {
    await this.button("Open the proposal").click();
    await expect(this.button("Write")).toBeVisible();
  }
}
