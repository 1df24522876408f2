// The whole job: ten new modules, from their boxes to a saved project, a report and a register list.

import { Configurator } from "./pages/configurator";
import { downloaded, openFile } from "./pages/project";
import { benchFile } from "./support/bench-file";
import { expect, test } from "./support/fixtures";

const PROJECT = `format = 2
[[module]]
model = "mv110-8as"
label = "Sensors 1"
address = 32
settings.ComF = 3
channels.ai2 = { name = "Boiler pressure", unit = "bar" }
[[module]]
model = "mk110-8d4r"
label = "Valves 1"
address = 64
settings.t.out = 300
[[module]]
model = "mu110-16r"
label = "Pumps 1"
address = 128
settings.t.out = 600
`;

/** In the order in which they come out of the box: the model, and the label and address that each must get. */
const BOX = [
  ["mu110-16r", "Pumps 1", 128],
  ["mv110-8as", "Sensors 1", 32],
  ["mv110-8as", "Sensors 2", 40],
  ["mk110-8d4r", "Valves 1", 64],
  ["mu110-16r", "Pumps 2", 144],
  ["mk110-8d4r", "Valves 2", 72],
  ["mv110-8as", "Sensors 3", 48],
  ["mk110-8d4r", "Valves 3", 80],
  ["mk110-8d4r", "Valves 4", 88],
  ["mu110-16r", "Pumps 3", 160],
] as const;

/** The register of each model's setting in the project, from its manual, and the value. */
const HELD = { "mv110-8as": [0x28, 3], "mk110-8d4r": [0x30, 300], "mu110-16r": [0x30, 600] } as const;

test("ten modules of three models are commissioned with two clicks each", async ({ hardware }) => {
  test.slow();
  const bus = await hardware(
    ...benchFile(BOX.map(([model]) => `[[module]]\nmodel = "${model}"\npower = false`).join("\n")),
  );
  const { page } = bus;
  await page.addInitScript(
    "window.clicks = 0; addEventListener('click', (event) => (clicks += event.isTrusted), true)",
  );
  const clicks = (): Promise<number> => page.evaluate("clicks");
  const app = await Configurator.adapter(page);
  await app.openTool("Commission");
  await openFile(app, "cabinet.toml", PROJECT);
  for (const [pattern, count] of [2, 3, 2].entries()) {
    await app.main.getByLabel("Pattern").selectOption({ index: pattern });
    await app.main.getByLabel("Copies").fill(`${count}`);
    await app.button("Add copies").click();
  }
  await expect(app.main).toContainText("Done: 0 of 10");
  expect(await clicks()).toBe(6);

  const now = app.main.getByRole("region", { name: "The module at hand" });
  for (const [at, [, label, address]] of BOX.entries()) {
    const written = bus.writes().length;
    const entry = `“${label}” \\(.* at address ${address}\\)`;
    await bus.send(`set ${at + 1} power 1`);
    await app.button("Review").click();
    await expect(app.dialog).toContainText(new RegExp(`It will become ${entry}`));
    await expect(app.button("Write")).toBeVisible();
    expect(bus.writes()).toHaveLength(written);
    await app.button("Write").click();
    await expect(now).toContainText(new RegExp(`Written and verified: ${entry}`));
  }
  await expect(now).toContainText("Every entry has its module.");
  expect(await clicks()).toBe(6 + 2 * 10);
  await expect(now.getByRole("link", { name: "Check the wiring" })).toBeVisible();

  const saved = await downloaded(now.getByRole("button", { name: "Save", exact: true }));
  const entries = [...saved.matchAll(/model = "(.*)"\nlabel = "(.*)"\naddress = (\d+)/g)];
  expect(entries.map((entry) => entry.slice(1).join()).sort()).toEqual(BOX.map((row) => row.join()).sort());

  await now.getByRole("link", { name: "Report" }).click();
  await expect(app.button("Print")).toBeEnabled();
  for (const [, label] of BOX) await expect(app.main).toContainText(label);
  await expect(app.main).toContainText("Boiler pressure");

  await app.openTool("Register list");
  const list = await downloaded(app.button("Download CSV"));
  for (const [, label, address] of BOX) expect(list).toContain(`\n${label},${address},`);
  expect(list).toContain("Sensors 3,48,ai2,Boiler pressure,bar,3,291,float32");
  expect(await clicks()).toBe(30);

  // What a module has not stored is lost with the power.
  await page.close();
  for (const [at, [model, , address]] of BOX.entries()) {
    for (const power of [0, 1]) await bus.send(`set ${at + 1} power ${power}`);
    expect(await bus.readRegisters(address, HELD[model][0])).toEqual([HELD[model][1]]);
  }
});
