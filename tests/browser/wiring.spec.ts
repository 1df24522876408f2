// The wiring check on a phone, and the report that hands it over.

import { Configurator } from "./pages/configurator";
import { Guide, openFile } from "./pages/project";
import { expect, test } from "./support/fixtures";
import { checkWidth } from "./tour/inspect";

const PROJECT = `format = 2
[[module]]
model = "mk110-8d4r"
address = 16
label = "${"W".repeat(200)}"
channels = { di3 = "<b>Door</b>", do1 = "Pump", do2 = "Fan" }
[[module]]
model = "mv110-8as"
address = 32
channels.ai2 = { name = "Boiler pressure", unit = "bar" }
channels.ai5 = "Flow"`;

test("the wiring is checked point to point, and the report gives the faults first", async ({ hardware }) => {
  const bus = await hardware("mk110-8d4r@16", "mv110-8as@32");
  const { page } = bus;
  const contacts = async () => (await bus.send("get 1 do1")) + (await bus.send("get 1 do2"));
  const app = await Configurator.adapter(page);
  await app.settled();
  await app.openTool("Project file");
  await openFile(app, "cabinet.toml", PROJECT);
  await Guide.start(app, "Check the wiring");
  await page.setViewportSize({ width: 390, height: 844 });
  const row = (name: string) => app.main.getByRole("listitem", { name });
  const last = app.main.getByRole("status", { name: "Last movement" });
  await expect(app.main.getByText("Watching", { exact: true })).toHaveCount(2);

  await bus.send("set 1 di3 1");
  await expect(last).toContainText(/<b>Door<\/b> Closed.*Ticked/);
  await expect(last).toBeInViewport({ ratio: 1 });
  await bus.send("set 2 ai2 12mA");
  await expect(last).toContainText(/Boiler pressure Sensor break → (50\.0\d|49\.99)\sbar.*7\s\(AI2−\), 8\s\(AI2\+\)/);
  expect(bus.writes()).toEqual([]);

  await app.button("Check the outputs").click();
  await expect(app.button("Take control")).toBeDisabled();
  await app.setting("It is safe to work these outputs").check();
  await app.button("Take control").click();
  await row("Pump").getByRole("button", { name: "Switch on" }).click();
  await expect.poll(contacts).toBe("10");
  await row("Fan").getByRole("button", { name: "Switch on" }).click();
  await expect.poll(contacts).toBe("01");
  await checkWidth(page, "an output under test");
  await app.main.getByRole("region", { name: "Output under test" }).getByRole("button", { name: "Fault" }).click();
  await expect.poll(contacts).toBe("00");
  await row("Fan").getByLabel("Note").fill("Runs the heater");
  await page.reload();
  await expect(app.main).toContainText("Ticked: 2 of 5. Faults: 1.");

  await app.main.getByRole("link", { name: "Report" }).click();
  await expect(app.button("Print")).toBeEnabled();
  // The printable width of A4.
  await page.setViewportSize({ width: 680, height: 1000 });
  await page.emulateMedia({ media: "print" });
  const paper = app.main.getByRole("article");
  await expect(paper).toContainText(/Faults and warnings.*Input 5 “Flow”: Sensor break.*The bus/);
  await expect(paper).toContainText(/Faults and warnings.*“Fan”: Wiring fault\. Runs the heater.*The bus/);
  await expect(paper.getByRole("row", { name: /“Boiler pressure” (50\.0\d|49\.99)\sbar Good/ })).toBeVisible();
  const widest = await paper.evaluate((all) =>
    Math.max(...[...all.querySelectorAll("*")].map((part) => part.getBoundingClientRect().right)),
  );
  expect(widest).toBeLessThanOrEqual(683);
});
