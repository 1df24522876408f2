// The Lessons screen and the panel of the exercise under way, in English.

import { expect, type Locator, type Page } from "@playwright/test";
import { Bench } from "./bench";
import { Configurator } from "./configurator";

export class Course extends Configurator {
  readonly panel: Locator;
  readonly title: Locator;
  readonly goals: Locator;
  readonly bench: Bench;

  constructor(page: Page) {
    super(page);
    this.panel = page.getByRole("region", { name: "Current exercise" });
    this.title = this.panel.getByRole("heading", { level: 2 });
    this.goals = this.panel.getByRole("listitem");
    this.bench = new Bench(page);
  }

  /** Follows the link to an exercise, such as "tank" or "drill/2". */
  static async start(page: Page, exercise: string): Promise<Course> {
    await page.goto(`/#/lessons/${exercise}`);
    return new Course(page);
  }

  /** Works the power switch of the module at this position on the rail, from 0. */
  async flipPower(position: number): Promise<void> {
    await this.bench.rail.nth(position).click();
    await this.bench.switch("Power").click();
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
