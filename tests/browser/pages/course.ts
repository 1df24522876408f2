// The Lessons screen and the panel of the exercise under way, in English.

import { expect, type Locator, type Page } from "@playwright/test";
import { Bench } from "./bench";
import { Configurator } from "./configurator";

export class Course extends Configurator {
  readonly panel: Locator;
  readonly goals: Locator;
  readonly bench: Bench;

  constructor(page: Page) {
    super(page);
    this.panel = page.getByRole("region", { name: "Current exercise" });
    this.goals = this.panel.getByRole("listitem");
    this.bench = new Bench(page);
  }

  /** The list's link to a lesson. */
  lesson(title: string): Locator {
    return this.main.getByRole("link", { name: title });
  }

  /** Presses Check, and waits for the score. */
  async check(score: string): Promise<void> {
    await this.button("Check my work").click();
    await expect(this.panel.getByRole("status")).toHaveText(score);
  }
}
