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

test("a wrong answer fails, and the user's own bench and draft come back", async ({ page }) => {
  const course = new Course(page);
  await Configurator.demo(page);
  await course.open(16);
  await course.edit({ [LOGIC]: { option: "NOT A" } });

  await page.goto("/#/lessons/bouncing-contact");
  await expect(course.panel).toBeVisible();
  await course.settled();
  await expect(course.setting(LOGIC)).toHaveValue("0");
  const debounce = (input: number, option: string) => ({ [`Input ${input}: Debounce (Tin.C)`]: { option } });
  await course.configure({ ...debounce(1, "On"), ...debounce(2, "On") });
  await course.check("Goals met: 1 of 2");
  await expect(course.goals.nth(1)).toContainText("200 pulses were counted as 0.");
  await course.configure(debounce(2, "Off"));
  await course.check("Passed");

  await course.button("Exit").click();
  await expect(course.panel).toBeHidden();
  await course.open(16);
  await expect(course.setting(LOGIC)).toHaveValue("2");
  await expect(course.setting("Input 1: Debounce (Tin.C)")).toHaveValue("0");
});

test("lost settings are recovered with the jumper, which must then come off", async ({ page }) => {
  const course = await Course.start(page, "3");
  await expect(course.bench.root).toBeVisible();
  await expect(course.bench.root).not.toContainText("173");
  await course.bench.button("Cover").click();
  const moveJumper = async () => {
    await course.bench.switch("Power").click();
    await course.bench.root.getByRole("switch", { name: "JP2" }).click();
    await course.bench.switch("Power").click();
  };
  await course.openTool("Find modules");
  await moveJumper();
  await course.button("Open the module").click();
  await course.settled();
  await course.edit({
    "Address (Addr)": "24",
    "Speed (bPS)": { option: "9600 bit/s" },
    "Parity (PrtY)": { option: "None" },
  });
  await course.review();
  await course.button("Write").click();
  await course.button("Close").click();
  await course.check("Goals met: 1 of 2");
  await expect(course.goals.first()).toContainText("does not answer at address 24");
  await moveJumper();
  await course.check("Passed");
});

test("three new modules are told apart by their power switches", async ({ page }) => {
  const course = await Course.start(page, "one-bus");
  await expect(course.main).toContainText("Replies collide");
  await course.flipPower(1);
  await course.flipPower(2);
  for (const [position, address] of ["32", "48"].entries()) {
    await course.openTool("Find modules");
    await course.button("Open the module").click();
    await course.settled();
    await course.configure({ "Address (Addr)": address });
    await course.flipPower(position + 1);
  }
  await course.check("Passed");
});

test("a scaled sensor shows its broken wire, which is mended on the bench", async ({ page }) => {
  const course = await Course.start(page, "pressure-sensor");
  await course.settled();
  for (const input of [1, 2, 3]) {
    await course.edit({
      [`Input ${input}: Signal type (In-t)`]: { option: "4–20 mA" },
      [`Input ${input}: Scale top (Ain.H)`]: "16",
    });
  }
  await course.configure({});
  await expect(course.tile("Input 2")).toContainText("Sensor break");
  await course.check("Goals met: 2 of 3");
  await course.bench.root.getByRole("button", { name: /^Input 2/ }).click();
  await course.bench.field("Broken wire").uncheck();
  // 13 mA is 9/16 of the range.
  await expect(course.tile("Input 2")).toContainText("9.00");
  await course.check("Passed");
});

test("the page's polling reads no value for the learner, and their own requests outlast a reload", async ({ page }) => {
  const course = await Course.start(page, "four-protocols");
  await expect(course.tile("Input 3")).toContainText("18.75");
  await course.check("Goals met: 0 of 4");
  await expect(course.goals.first()).toContainText("read only along with other inputs");

  await course.openTool("Diagnose");
  await course.main.getByRole("link", { name: "Console" }).click();
  const latest = course.main.getByRole("list", { name: "Requests sent" }).getByRole("listitem").first();
  for (const [label, request] of [
    ["Modbus RTU", "10 03 0102 0001"],
    ["Modbus ASCII", "10 03 0102 0001"],
    ["OWEN", "18 Read"],
    ["DCON", "#102"],
  ] as const) {
    await course.main.getByLabel("Protocol").selectOption({ label });
    await course.main.getByLabel("Request", { exact: true }).fill(request);
    await course.button("Send").click();
    await expect(latest).toContainText(new RegExp(`${label}.*= 18\\.?75`));
  }
  await page.reload();
  await course.check("Passed");
});

test("a scale that was never stored outlasts a reload, but not a power cycle", async ({ page }) => {
  const course = await Course.start(page, "drill/2");
  const top = "Input 1: Scale top (Ain.H)";
  await course.check("Goals met: 3 of 4");
  await page.reload();
  await course.open(80);
  await expect(course.setting(top)).toHaveValue("6");
  await expect(course.tile("Input 1")).toContainText("50.00");
  await course.bench.button("Power off and on").click();
  await course.button("Read again").click();
  await expect(course.setting(top)).toHaveValue("100");
  await course.configure({ [top]: "6" });
  await course.check("Passed");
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
  await expect(course.main).toContainText("1 of 10");
  await expect(course.main).toContainText("Mended so far: Wrong DIP switch.");
  await expect(course.lesson("When the PLC dies")).toContainText("Under way");
});
