// Changing addresses and speeds.

import { Configurator } from "./pages/configurator";
import { Mover } from "./pages/finder";
import { downloaded } from "./pages/project";
import { expect, test } from "./support/fixtures";

test("the bus moves with no room for its record, and the move is then undone", async ({ hardware }) => {
  const bus = await hardware("mu110-16r@16", "mk110-4k4r@48");
  await bus.send("set 2 golive power");
  await bus.page.addInitScript(
    `Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError") }`,
  );
  const app = await Configurator.adapter(bus.page);
  await app.open(48);
  await app.stopSearch();
  const mover = await new Mover(app).open();
  await mover.choose(48, { address: "16" });
  await expect(app.main.getByRole("alert")).toContainText("Another device has its new address.");
  await expect(app.button("Review the move")).toBeDisabled();
  await app.button("Discard").click();
  await expect(app.main).toContainText("Your edits were discarded.");
  await app.button("Undo").click();
  await expect(app.main.getByLabel("New address").last()).toHaveValue("16");
  await app.button("Discard").click();

  await mover.choose(16, { address: "80" });
  await mover.choose("all", { speed: "38400" });
  await mover.review();
  expect(await app.rows()).toEqual([
    ["MU110-16R/16K", "16 · 9600-8N1", "80 · 38400-8N1"],
    ["MK110-4K.4R", "48 · 9600-8N1", "48 · 38400-8N1"],
  ]);
  await app.button("Write").click();
  await expect(app.dialog.getByRole("alert")).toContainText("storage for this page is full");
  expect(await downloaded(app.button("Download the settings"))).toContain("to address 80 at 38400-8N1.");
  expect(bus.writes()).toEqual([]);
  await app.button("Write").click();
  await expect(mover.progress).toContainText("Switch the power off and on");
  await expect(mover.progress.locator(".badge")).toHaveText(["Verified", "Needs a power cycle"]);

  await app.openTool("Watch");
  await expect(mover.banner.getByRole("button", { name: "Finish the move" })).toBeVisible();
  await app.button("Undo the move").click();
  await expect(mover.banner).toContainText("back at their old settings.");
  expect(await bus.readRegisters(16, 0x30)).toEqual([0]);
});
