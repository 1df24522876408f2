// Takes the manual's screenshots. Run it through scripts/screenshots.

import { join } from "node:path";
import { Configurator } from "./pages/configurator";
import { openFile } from "./pages/project";
import { benchFile } from "./support/bench-file";
import { root } from "./support/binary";
import { expect, test } from "./support/fixtures";

test("the manual's screenshots", async ({ page }) => {
  const shoot = (name: string) => page.screenshot({ path: join(root, `docs/images/${name}.png`) });
  const app = await Configurator.demo(page);
  await app.open(48);
  await expect(app.modules.getByText("Looking for modules")).toBeHidden({ timeout: 90_000 });
  await app.edit({ "Input 1: Scale top (Ain.H)": "16", "Input 2: Scale top (Ain.H)": "25" });
  await app.main.evaluate((main) => main.scrollTo(0, 0));
  await shoot("settings");
  await app.review();
  await app.write();
  await shoot("verified");
  await app.button("Close").click();

  await app.open(16);
  await app.edit({
    "Output 1: Logic (Log)": { option: "Follows A" },
    "Output 1: Delay type (O.dl)": { option: "Off delay" },
    "Output 1: Delay or pulse time (Tim)": "5",
  });
  await app.main.getByRole("region", { name: "Outputs" }).evaluate((card) => card.scrollIntoView());
  await shoot("bench");
  await app.button("Discard").click();

  for (const [tool, name] of [
    ["Watch", "watch"],
    ["Diagnose", "diagnose"],
    ["Lessons", "lessons"],
  ] as const) {
    await app.openTool(tool);
    await expect(page.getByRole("heading", { level: 1 })).toContainText(tool);
    await page.waitForTimeout(2000);
    await shoot(name);
  }
});

const CABINET = `format = 2
[[module]]
model = "mv110-8as"
label = "Boiler 1"
address = 80
settings."Ain.H" = [16, 16, 100, 100, 100, 100, 100, 100]
channels.ai1 = { name = "Supply pressure", unit = "bar" }
channels.ai2 = { name = "Return pressure", unit = "bar" }
[[module]]
model = "mk110-8d4r"
label = "Pumps"
address = 112
settings.t.out = 30
channels.di1 = { name = "Pump 1 running" }
channels.di2 = { name = "Pump 2 running" }
channels.do1 = { name = "Start pump 1" }
channels.do2 = { name = "Start pump 2" }
`;

test("the walk-through's screenshots", async ({ hardware }) => {
  const box = ["mv110-8as", "mv110-8as", "mv110-8as", "mk110-8d4r"];
  const bus = await hardware(
    ...benchFile(box.map((model) => `[[module]]\nmodel = "${model}"\npower = false`).join("\n")),
  );
  const { page } = bus;
  const shoot = (name: string) => page.screenshot({ path: join(root, `docs/images/commission-${name}.png`) });
  const app = await Configurator.adapter(page);
  await app.openTool("Commission");
  await openFile(app, "boiler-house.toml", CABINET);
  await app.main.getByLabel("Copies").fill("2");
  await app.button("Add copies").click();
  for (const at of box.keys()) {
    await bus.send(`set ${at + 1} power 1`);
    if (at < 3) for (const input of [1, 2, 3, 4, 5, 6, 7, 8]) await bus.send(`set ${at + 1} ai${input} ${7 + input}mA`);
    await expect(app.button("Review")).toBeVisible();
    if (at === 1) {
      await expect(app.main).not.toContainText("Not checked yet");
      await app.main.evaluate((main) => main.scrollTo(0, 0));
      await shoot("offer");
    }
    await app.button("Review").click();
    await expect(app.button("Write")).toBeVisible();
    if (at === 1) await shoot("review");
    await app.button("Write").click();
    await expect(app.main).toContainText("Written and verified");
  }
  await app.main.getByRole("link", { name: "Check the wiring" }).click();
  await expect(app.main.getByText("Watching", { exact: true })).toHaveCount(box.length);
  await bus.send("set 1 ai1 16mA");
  await expect(app.main).toContainText("Ticked: 1 of");
  await shoot("wiring");
  await app.openTool("Register list");
  await expect(app.button("Download CSV")).toBeVisible();
  await shoot("registers");
});
