// What must hold in every state of the page.

import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

export async function checkWidth(page: Page, state: string): Promise<void> {
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll("html, main, nav, aside, dialog, .bench-body")]
      .filter((box) => box.scrollWidth > box.clientWidth + 1)
      .map((box) => `${box.tagName}.${box.className}`),
  );
  expect.soft(overflowing, `sideways scrolling on ${state}`).toEqual([]);
}

/** The bench and the traffic are slow to analyse, so axe-core sees them only in a `state` that names the bench. */
export async function inspect(page: Page, state: string): Promise<void> {
  await checkWidth(page, state);
  const { headings, title, focused } = await page.evaluate(() => ({
    headings: [...document.querySelectorAll("h1")].map((heading) => heading.textContent ?? ""),
    title: document.title,
    focused: document.activeElement?.tagName,
  }));
  expect.soft(headings, `the heading of ${state}`).toHaveLength(1);
  if (state !== "start") expect.soft(title, `the title of ${state}`).toContain(headings[0]);
  expect.soft(focused, `the focus on ${state}`).not.toBe("BODY");

  // The legacy mode saves a second tab for each run, and differs only for frames.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
  if (!state.includes("bench")) axe.exclude(".bench > *").exclude(".traffic");
  const { violations } = await axe.analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  const found = serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 160)}`));
  expect.soft(found, `axe-core on ${state}`).toEqual([]);
}
