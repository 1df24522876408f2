// The lesson panel in each of its states: on a laptop and a phone, in each language and theme.

import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { Course } from "./pages/course";
import { expect, test } from "./support/fixtures";

const LAPTOP = { width: 1366, height: 768 };
const PHONE = { width: 390, height: 800 };

/** At both sizes the main button shows and nothing spills sideways; at `audited`, axe finds nothing serious. */
async function inspect(page: Page, state: string, audited: object | null): Promise<void> {
  for (const size of [PHONE, LAPTOP]) {
    const where = `${state} at ${size.width}`;
    await page.setViewportSize(size);
    await expect(page.locator(".lesson .primary"), where).toBeInViewport({ ratio: 1 });
    const spilled = await page
      .locator("html, .lesson, .lesson-body, .side")
      .evaluateAll((all) => all.filter((it) => it.scrollWidth > it.clientWidth).map((it) => it.className));
    expect(spilled, where).toEqual([]);
    if (size !== audited) continue;
    const { violations } = await new AxeBuilder({ page }).include(".lesson").include(".side").analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious, where).toEqual([]);
  }
}

for (const [locale, colorScheme, audited] of [
  ["en", "light", LAPTOP],
  ["ru", "dark", PHONE],
  ["uk", "light", null],
] as const) {
  test.describe(`${locale}, ${colorScheme}`, () => {
    test.use({ locale, colorScheme });

    test("every state of the panel fits and is accessible", async ({ page }) => {
      const main = page.locator(".lesson .primary");
      const reach = async (state: string, news: string) => {
        await expect(page.locator(news), state).toBeInViewport({ ratio: 0.9 });
        await inspect(page, state, audited);
      };
      await page.goto("/#/lessons/tank");
      // The panel has least room once the module is listed below it.
      await expect(page.locator("[data-control^=module-16]")).toBeVisible();
      await reach("fresh", ".lesson-goals");
      for (let hint = 0; hint < 3; hint++) await page.locator(".lesson-more").click();
      await reach("hinted", ".lesson-hint >> nth=2");
      await main.click();
      await reach("failed", ".lesson-goals .error >> nth=0");
      await page.locator("[data-control=bench-cover]").click();
      await page.getByRole("switch", { name: "DIP2" }).click();
      await main.click();
      await reach("passed", ".lesson-state .good");
      await page.goto("/#/lessons/drill/10");
      await reach("drill", ".lesson-body > p >> nth=1");
    });
  });
}

test("a hint stays in view when the panel loses height, unless the reader has left it", async ({ page }) => {
  const course = await Course.start(page, "tank");
  await course.settled();
  const [body, answer] = [page.locator(".lesson-body"), page.locator(".lesson-hint").nth(2)];
  const squeeze = async (height: number) => {
    await page.setViewportSize({ ...LAPTOP, height });
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
  };
  for (let hint = 0; hint < 3; hint++) await page.locator(".lesson-more").click();
  await expect(answer).toBeInViewport({ ratio: 1 });
  await squeeze(680);
  await expect(answer).toBeInViewport({ ratio: 1 });
  await body.evaluate((it) => it.scrollTo(0, 0));
  await squeeze(640);
  await expect(body).toHaveJSProperty("scrollTop", 0);
});

test("the panel takes no height from the work, and on a phone gives way to it", async ({ page }) => {
  const course = await Course.start(page, "first-contact");
  await course.settled();
  const [panel, main] = [await course.panel.boundingBox(), await course.main.boundingBox()];
  expect(main?.y).toBe(panel?.y);

  await page.setViewportSize(PHONE);
  await expect(course.goals.first()).toBeInViewport();
  await course.setting("Output 1: Logic (Log)").focus();
  await expect(course.goals.first()).toBeHidden();
  expect((await course.panel.boundingBox())?.height).toBeLessThan(60);
  await course.edit({ "Output 1: Logic (Log)": { option: "Follows A" } });
  const [bar, review] = [await course.panel.boundingBox(), await course.button("Review changes").boundingBox()];
  expect(Number(review?.y) + Number(review?.height)).toBeLessThanOrEqual(Number(bar?.y));

  await course.check("Goals met: 0 of 2");
  await expect(course.goals.last()).toBeInViewport();
  await page.mouse.click(4, 100);
  await expect(course.goals.last()).toBeHidden();
});
