// Project files, comparing and restoring, and the snapshots that make a write undoable.

import { Configurator } from "./pages/configurator";
import { downloaded, expectRows, openFile } from "./pages/project";
import { expect, test } from "./support/fixtures";

const TIMEOUT = "Network time-out (t.out)";

const entry = (model: string, address: number, settings: string, label = "") =>
  `[[module]]\nmodel = "${model}"\nlabel = "${label}"\naddress = ${address}\nline = "9600-8N1"\n[module.settings]\n${settings}\n`;
const file = (...entries: string[]) => `format = 1\n${entries.join("")}`;

test("a project is edited, saved and opened with nothing connected", async ({ page }) => {
  const app = new Configurator(page);
  await page.goto("/#/project");
  await app.button("New project").click();
  for (const label of ["MU110-16R/16K", "MV110-8AS", "MK110-4K.4R"]) {
    await app.setting("Model").selectOption({ label });
    await app.button("Add module").click();
  }
  await app.main.getByRole("link", { name: "MK110-4K.4R" }).click();
  await app.button("Remove from project").click();
  await app.button("Remove").click();
  // The 16R takes sixteen OWEN addresses.
  await expectRows(app.main, [
    ["MU110-16R/16K", "16", "9600-8N1", ""],
    ["MV110-8AS", "32", "9600-8N1", ""],
  ]);

  await app.main.getByRole("link", { name: "MV110-8AS" }).click();
  await app.edit({ Label: "<b>Котёл</b>", "Address (Addr)": "16" });
  await expect(app.main.getByRole("alert")).toContainText("Another module of the project has address 16");
  await expect(app.button("Save file")).toBeDisabled();
  await app.edit({
    "Address (Addr)": "40",
    "Speed (bPS)": { option: "19200 bit/s" },
    "Input 1: Scale top (Ain.H)": "1000",
  });

  // One channel is copied to all but one, and they share one warning.
  await app.main
    .getByRole("region", { name: "Sensors and scaling" })
    .getByRole("button", { name: "Copy a channel" })
    .click();
  await app.dialog.getByRole("checkbox", { name: "Input 7" }).uncheck();
  await app.button("Copy").click();
  await expect(app.main.getByText("does not fit the integer reading")).toHaveText(/^Inputs 1–6, 8: .*\(dP\)\. Part of/);
  await app.edit({ "Input 2: Scale top (Ain.H)": "", "Input filter (ComF)": { option: "Left alone" } });

  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("<b>Котёл</b>: MV110-8AS at address 40, 19200-8N1");
  await page.goBack();

  await openFile(app, "bad.toml", file(entry("mu110-16r", 16, "t.out = 601")));
  await expect(app.main.getByRole("alert")).toContainText("bad.toml was not opened. Line 8:");
  await openFile(app, "big.toml", Buffer.alloc(1_000_001, " "));
  await expect(app.main.getByRole("alert")).toContainText("larger than 1 MB");
  await openFile(app, "new.toml", "format = 3\n");
  await expect(app.main.getByRole("alert")).toContainText("format 3, which is newer");

  const notepad = Buffer.from(
    `\ufeff${file(entry("MU110-16R", 5, "T.OUT = 9", "Щит")).replaceAll("\n", "\r\n")}`,
    "utf16le",
  );
  await openFile(app, "notepad.toml", notepad);
  await app.button("Cancel").click();
  await expect(app.main.getByText("Unsaved changes")).toBeVisible();
  await openFile(app, "notepad.toml", notepad);
  const saved = await downloaded(app.button("Save and go on"));
  expect(saved).toContain('label = "<b>Котёл</b>"\naddress = 40\nline = "19200-8N1"');
  expect(saved).toContain('"Ain.H" = [1000.0, "keep", 1000.0, 1000.0, 1000.0, 1000.0, 100.0, 1000.0]');
  expect(saved).not.toContain("ComF");
  await expectRows(app.main, [["Щит: MU110-16R/16K", "5", "9600-8N1", ""]]);

  await openFile(app, "project.toml", saved);
  await expect(app.main.getByRole("heading", { name: "project.toml" })).toBeVisible();
  expect(await downloaded(app.button("Save file"))).toBe(saved);
});

test("a file is compared with the bus, and restored in part and in turn", async ({ hardware }) => {
  const bus = await hardware("mu110-16r@16", "mk110-8d4r-hw2@32");
  const app = await Configurator.adapter(bus.page);
  await app.open(32);
  await app.openTool("Project file");
  await app.button("Make from the bus").click();
  await app.dialog.getByRole("checkbox", { name: "MU110-16R" }).uncheck();
  await app.button("Make project").click();
  await expectRows(app.main, [["MK110-8D.4R H/W 2.0", "32", "9600-8N1", "Same as the moduleCompare"]]);
  expect(await downloaded(app.button("Save file"))).toMatch(/^"t.out" = 30 /m);

  const site = file(
    entry("mu110-16r", 16, "t.out = 60\nrS.dL = 5", "Pumps"),
    entry("mv110-8as", 100, "ComF = 2"),
    entry("mk110-8d4r", 32, "t.out = 90\nLog = [1, 1, 0, 0]\nTHPD = [7, 8, 1, 1]"),
  );
  await openFile(app, "site.toml", site);
  await expect(app.modules.getByRole("link", { name: "16 Pumps MU110-16R" })).toBeVisible();

  // Settings of the first generation, on the second.
  await app.main.getByRole("row", { name: "MK110-8D.4R" }).getByRole("link", { name: "Compare" }).click();
  await expect(app.main).toContainText("Outputs 1–2: Logic (Log). H/W 2.0 has no local logic");
  await expectRows(app.main, [
    ["Output 1: PWM period (THPD)", "7 s", "1 s"],
    ["Output 2: PWM period (THPD)", "8 s", "1 s"],
    [TIMEOUT, "90 s", "30 s"],
  ]);
  await app.main.getByRole("checkbox", { name: "Output 1: PWM" }).uncheck();
  await app.button("Restore ticked settings").click();
  await expect(app.dialog).toContainText("H/W 2.0 has no local logic");
  expect(bus.writes()).toEqual([]);
  await app.write();
  await app.button("Close").click();
  await expectRows(app.main, [["Output 1: PWM period (THPD)", "7 s", "1 s"]]);

  await app.openTool("Project file");
  await app.button("Restore all in turn").click();
  for (const row of [
    [TIMEOUT, "0 s", "60 s"],
    ["Output 1: PWM period (THPD)", "1 s", "7 s"],
  ]) {
    await expectRows(app.dialog, [row]);
    await app.write();
    await app.button("Close").click();
  }
  await expect(app.main.getByRole("row", { name: "MV110-8AS" }).locator("small.error")).toBeVisible();
  // The reply delay is a network setting, and was not ticked.
  await expect(app.main.getByRole("row", { name: "Pumps" })).toContainText("Differences: 1");
  expect(await bus.readRegisters(16, 0x30)).toEqual([60]);
  expect(await bus.readRegisters(32, 0x20, 4)).toEqual([7, 8, 1, 1]);

  // To another module of the model: its address stays unless that is ticked.
  await openFile(app, "twin.toml", file(entry("mu110-16r", 64, "t.out = 70")));
  await expect(app.main.getByRole("heading", { name: "twin.toml" })).toBeVisible();
  await app.main.getByRole("link", { name: "Compare" }).click();
  await app.setting("Module on the bus").selectOption("16");
  await expect(app.main.getByRole("checkbox", { name: TIMEOUT })).toBeChecked();
  await expect(app.main.getByRole("checkbox", { name: "Address (Addr)" })).not.toBeChecked();
  await app.main.getByRole("checkbox", { name: "Address (Addr)" }).check();
  await app.button("Restore ticked settings").click();
  await app.write();
  await app.button("Close").click();
  expect(await bus.readRegisters(64, 0x30)).toEqual([70]);

  // Its history has followed it, and stays apart from the demo's.
  await app.open(64);
  await app.main.getByRole("link", { name: "History" }).click();
  await expect(app.button("Undo these changes")).toHaveCount(2);
  expect(await bus.page.evaluate(() => localStorage.getItem("mx110.snapshots.demo"))).toBeNull();
});

test("Save is one click from a write, and asks before it stores what a module does not hold", async ({ page }) => {
  const app = await Configurator.demo(page);
  await app.open(32);
  await app.edit({ [TIMEOUT]: "100" });
  await app.review();
  await app.write();
  expect(await downloaded(app.dialog.getByRole("button", { name: "Save", exact: true }))).toMatch(/^"t.out" = 100 /m);
  await app.dialog.getByRole("link", { name: "Report" }).click();
  await expect(app.dialog).toBeHidden();
  await expect(page).toHaveURL(/procedures\/report$/);

  await app.openTool("Project file");
  await openFile(
    app,
    "old.toml",
    file(entry("mu110-16r", 32, "t.out = 60\nTHPD = [5, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]")),
  );
  await expect(app.main.getByRole("heading", { name: "old.toml" })).toBeVisible();
  await app.main.getByRole("link", { name: "Compare" }).click();
  await app.main.getByRole("checkbox", { name: TIMEOUT }).uncheck();
  await app.button("Copy ticked into the file").click();
  await expectRows(app.main, [[TIMEOUT, "60 s", "100 s"]]);
  await app.openTool("Project file");
  await app.button("Save file").click();
  await expectRows(app.dialog, [[TIMEOUT, "60 s", "100 s"]]);
  const saved = await downloaded(app.button("Save the modules’ values"));
  expect(saved).toMatch(/^"t.out" = 100 /m);
  expect(saved).toContain("THPD = [1, 1,");
});

test("undoing a write is offered at once, and later in the history", async ({ page }) => {
  const app = await Configurator.demo(page);
  await app.open(32);
  await app.edit({ [TIMEOUT]: "100" });
  await app.review();
  await app.write();
  await app.button("Undo").click();
  await expectRows(app.dialog, [[TIMEOUT, "100 s", "0 s"]]);
  await app.button("Cancel").click();
  await expect(app.dialog).toBeHidden();

  await app.main.getByRole("link", { name: "History" }).click();
  const snapshot = app.main.getByRole("region", { name: /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/ });
  await expectRows(snapshot, [[TIMEOUT, "0 s", "100 s"]]);
  expect(await downloaded(snapshot.getByRole("button", { name: "Download" }))).toMatch(/^"t.out" = 0 /m);
  for (const name of ["Restore snapshot", "Undo these changes"]) {
    await snapshot.getByRole("button", { name }).click();
    await expectRows(app.dialog, [[TIMEOUT, "100 s", "0 s"]]);
    await app.button("Cancel").click();
  }
});

test("with storage blocked, the review says so first and offers the snapshot", async ({ page }) => {
  await page.addInitScript(
    "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })",
  );
  const app = await Configurator.demo(page);
  await app.edit({ [TIMEOUT]: "100" });
  await app.review();
  await expect(app.dialog).toContainText("does not let this page store");
  expect(await downloaded(app.button("Download snapshot"))).toMatch(/^"t.out" = 0 /m);
});
