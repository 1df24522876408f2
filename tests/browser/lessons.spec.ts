// Lessons and drills, worked through the real page.

import AxeBuilder from "@axe-core/playwright";
import { Configurator } from "./pages/configurator";
import { Course } from "./pages/course";
import { expect, test } from "./support/fixtures";

const LOGIC = "Output 1: Logic (Log)";

test("a lesson is passed only by a written setting, and progress outlasts a reload", async ({ page }) => {
  const course = new Course(page);
  await page.goto("/#/lessons");
  await course.lesson("First contact").click();
  await course.settled();
  await course.check("Goals met: 0 of 2");
  await course.bench.switch("Input 1: Switch").click();
  await expect(course.tile("Input 1")).toContainText("Closed");
  await expect(page.getByLabel(LOGIC).locator("optgroup")).toHaveAttribute("label", "A is input 1, B is input 2");
  await course.edit({ [LOGIC]: { option: "Follows A" } });
  await course.check("Goals met: 1 of 2");
  await expect(course.goals.nth(1)).toContainText("Output 1 was wrongly off after this: power on, input 1 closed.");
  await expect(course.panel.getByText("not written yet")).toBeVisible();
  await course.button("Hint").click();
  await course.configure({});

  await page.reload();
  await expect(course.panel).toContainText("Hint 1.");
  await course.check("Passed");
  await expect(course.panel).toContainText("Why it works.");
  await course.button("Next lesson").click();
  await expect(course.title).toHaveText("Lesson 2: Three modules, one address");

  await course.openTool("Lessons");
  await page.reload();
  await expect(course.lesson("First contact")).toContainText("Passed");
  await expect(course.lesson("Three modules")).toContainText("Under way");
  const { violations } = await new AxeBuilder({ page }).include("main").include(".lesson").analyze();
  expect(violations.filter(({ impact }) => impact === "serious" || impact === "critical")).toEqual([]);
});

test("a drill's link gives the same drill, which is mended on a phone", async ({ page }) => {
  const course = new Course(page);
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto("/#/lessons");
  await course.main.getByLabel("Fault", { exact: true }).selectOption({ label: "Swapped wires" });
  await course.button("Start a drill").click();
  const link = await course.panel.getByLabel("Link to this exercise").inputValue();
  expect(link).toMatch(/#\/lessons\/drill\/\d+$/);
  const papers = await course.goals.allInnerTexts();
  await course.button("Exit").click();
  await page.goto("about:blank");

  await page.goto(link);
  await expect(course.panel).toContainText("link errors on every module");
  expect(await course.goals.allInnerTexts()).toEqual(papers);
  await expect(course.panel).not.toContainText(/swap/i);
  await course.check("Goals met: 3 of 4");
  await course.button("To the bench").click();
  await expect(course.bench.button("Bus")).toBeInViewport();
  await course.bench.show("Bus");
  await course.button("Swap A and B").click();
  await course.button("Back").click();
  await expect(course.modules).toBeInViewport();
  await course.check("Passed");
  await expect(course.panel).toContainText("Wires A and B were swapped");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
});

test("a link to a lesson asks before it leaves real modules", async ({ hardware }) => {
  const bus = await hardware("mu110-16r@16");
  const course = new Course(bus.page);
  await Configurator.adapter(bus.page);
  await course.settled();
  await bus.page.goto("/#/lessons/tank");
  await course.button("Cancel").click();
  await expect(bus.page.getByText("These are real modules.")).toBeVisible();
  await expect(course.panel).toBeHidden();

  await course.lesson("Fill a tank").click();
  await course.button("Disconnect and start").click();
  await expect(course.title).toHaveText("Lesson 9: Fill a tank");
  await expect(course.modules).toContainText("MK110-4K.4R");
  expect(bus.writes()).toEqual([]);
});

test("what the first release stored opens, and a bad link says so", async ({ page }) => {
  const course = new Course(page);
  await page.addInitScript(() => {
    localStorage.setItem("mx110.course.progress", '{"lessons":["tank","a-later-one"],"faults":["wrong-dip"]}');
    const bench = { file: "format = 1\n[[module]]\nmodel = 'mu110-16r'", running: [] };
    const attempt = { exercise: "safe-heater", hints: 1, verdicts: [{ met: false, seen: { key: "seen-apart" } }] };
    localStorage.setItem("mx110.course.attempt", JSON.stringify([attempt, bench]));
  });
  await page.goto("/#/lessons/drill/x");
  await expect(course.main).toContainText("This link names no lesson or drill.");
  await expect(course.main).toContainText("1 of 11");
  await expect(course.main).toContainText("Mended so far: Wrong DIP switch.");
  await expect(course.lesson("When the PLC dies")).toContainText("Under way");

  await course.lesson("Lost network settings").click();
  await expect(course.bench.rail).toHaveCount(1);
  await expect(course.bench.root, "the lost address is hidden").not.toContainText("173");
});
