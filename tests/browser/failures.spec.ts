// Writes that go wrong, and values that must never be sent.

import { Configurator } from "./pages/configurator";
import { expect, test } from "./support/fixtures";

const TIMEOUT = "Network time-out (t.out)";

test("a bad value is explained and cannot be reviewed", async ({ page }) => {
  const app = await Configurator.demo(page);
  await app.settled();
  for (const [text, message] of [
    ["601", "Use a value from 0 to 600."],
    ["1,5", "Use a whole number."],
    ["soon", "Enter a number."],
  ] as const) {
    await app.edit({ [TIMEOUT]: text });
    await expect(app.setting(TIMEOUT)).toHaveAccessibleDescription(message);
    await expect(app.button("Review changes")).toBeDisabled();
  }
  await app.button("Discard").click();
  await expect(app.setting(TIMEOUT)).toHaveValue("0");
});

test("a cancelled review and an impossible format write nothing", async ({ hardware }) => {
  const bus = await hardware("mk110-4k4r@16");
  const app = await Configurator.adapter(bus.page);
  await app.edit({ [TIMEOUT]: "5" });
  await app.review();
  await bus.page.keyboard.press("Escape");
  await expect(app.setting(TIMEOUT)).toHaveValue("5");

  await app.edit({ "Parity (PrtY)": { option: "Even" }, "Stop bits (Sbit)": { option: "2" } });
  await app.button("Review changes").click();
  await expect(app.dialog).toContainText("cannot work at 9600-8E2");
  await expect(app.button("Write")).toBeHidden();
  expect(bus.writes()).toEqual([]);
});

test("a write-protected module is reported, and the draft kept for a second try", async ({ hardware }) => {
  const bus = await hardware("mk110-8d4r@16");
  await bus.send("set 1 protect 1");
  const app = await Configurator.adapter(bus.page);
  await app.edit({ [TIMEOUT]: "90" });
  await app.review();
  await app.write("The write did not finish");
  await expect(app.dialog.getByRole("alert")).toContainText(/not stored/i);
  expect(await app.rows()).toEqual([[TIMEOUT, "0 s", "90 s", "Not stored The module holds 0 s"]]);
  await app.button("Close").click();

  await bus.send("set 1 protect 0");
  await app.configure({});
  expect(await bus.readRegisters(16, 0x30, 1)).toEqual([90]);
});

test("a module that loses power is reported as silent, and nothing is lost", async ({ hardware }) => {
  const bus = await hardware("mv110-8as@16");
  const app = await Configurator.adapter(bus.page);
  await app.edit({ "Input 1: Decimal places (dP)": "1" });
  await app.review();
  await bus.send("set 1 power 0");
  await app.write("The write did not finish");
  await expect(app.dialog.getByRole("alert")).toContainText(/no reply/i);
  expect(await app.rows()).toEqual([["Input 1: Decimal places (dP)", "2", "1", "Not sent"]]);
  await app.button("Close").click();
  await expect(app.live).toContainText("The values below are the last that came.");

  await bus.send("set 1 power 1");
  await app.configure({});
  expect(await bus.readRegisters(16, 0x20, 2)).toEqual([1, 2]);
});

test("a value that someone changed since the review is not overwritten", async ({ hardware }) => {
  const bus = await hardware("mu110-16r@16");
  const app = await Configurator.adapter(bus.page);
  await app.edit({ [TIMEOUT]: "90" });
  await app.review();
  await bus.writeRegisters(16, 0x30, [300]);
  await app.write("The write did not finish");
  expect(bus.writes()).toEqual([]);
  expect(await bus.readRegisters(16, 0x30, 1)).toEqual([300]);
});
