// Takes the manual's screenshots. Run it through scripts/screenshots.

import { join } from "node:path";
import { Configurator } from "./pages/configurator";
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
