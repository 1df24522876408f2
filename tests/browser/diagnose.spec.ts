// The analyser, listening only, the console, the check of the line, and the reference.

import { writeFileSync } from "node:fs";
import { Configurator } from "./pages/configurator";
import { Watch } from "./pages/watch";
import { expect, test } from "./support/fixtures";

test("typed requests are explained, writes are confirmed, and the analyser finds them", async ({ hardware }) => {
  const bus = await hardware("mk110-8d4r@16");
  await bus.send("set 1 di3 1");
  const app = await Watch.on(bus.page);
  await app.settled();
  await app.stopSearch();
  await app.openTool("Diagnose");
  await app.openTab("Console");
  await app.main.getByLabel("Request", { exact: true }).fill("10 0G");
  await expect(app.button("Send")).toBeDisabled();
  await expect(await app.type("Modbus RTU", "10 03 0033 0001")).toContainText(/10 03 00 33 00 01 77 44.*r\.Cn\) = 3/);
  await expect(await app.type("Modbus ASCII", "10 03 0033 0001")).toContainText(/:100300330001B9.*r\.Cn\) = 3/);
  await expect(await app.type("OWEN", "16 dev")).toContainText("MK110-84");
  await expect(await app.type("DCON", "$106")).toContainText(/\$106BB.*!00FB00/);
  await expect(await app.type("Modbus RTU", "10 03 0999 0001")).toContainText("no such register");

  await app.type("Modbus RTU", "10 10 0030 0001 02 012C");
  await expect(app.dialog).toContainText("write Network time-out (t.out) = 300 s");
  await app.button("Cancel").click();
  expect(bus.writes()).toEqual([]);
  await app.button("Send").click();
  await app.button("Send it").click();
  await expect.poll(() => bus.readRegisters(16, 0x30)).toEqual([300]);
  const broadcast = await app.type("Modbus RTU", "00 10 0030 0001 02 0000");
  await expect(app.dialog).toContainText("This is a broadcast");
  await app.button("Send it").click();
  await expect(broadcast).toContainText("Sent. A broadcast gets no reply.");
  expect(bus.writes()).toHaveLength(2);

  await app.openTab("Analyser");
  await expect(app.region("Errors and latency").getByRole("row", { name: /^16 / })).toContainText("MK110-8D.4R");
  await app.main.getByLabel("Protocol").selectOption({ label: "DCON" });
  await expect(app.frames).toHaveText([/!00FB00/, /\$106BB/]);
  await app.main.getByLabel("Protocol").selectOption({ label: "Any" });
  await app.main.getByLabel("Errors only").check();
  await app.main.getByLabel("Text or bytes").fill("0X0999");
  await expect(app.frames).toHaveText([/Refusal/]);
  await app.main.getByLabel("Errors only").uncheck();
  await app.main.getByLabel("Text or bytes").fill("t.out) = 300 s");
  await app.main.getByLabel("Address").fill("16");
  await app.main.getByLabel("Kind").selectOption({ label: "Request" });
  await app.button("Hold").click();
  await expect(app.frames).toHaveText([/10 10 00 30 00 01 02 01 2C/]);
  const rows = (await app.saved(app.button("Save CSV"))).trimEnd().split("\r\n");
  expect(rows).toEqual([
    expect.stringContaining("Meaning"),
    expect.stringContaining(",9600-8N1,Request,Modbus RTU,16,"),
  ]);

  await app.openTab("Check the line");
  await app.button("Check the line").click();
  await expect(app.main).toContainText("a device answers at address 16");
  await app.main.getByLabel("Address").fill("99");
  await app.button("Check the line").click();
  await expect(app.main).toContainText(/The line is silent.*try swapping A and B.*No reply × \d/);
});

test("a bus with a PLC on it is followed without sending a byte, also after a reload", async ({ hardware }, info) => {
  const bench = info.outputPath("bench.toml");
  writeFileSync(bench, 'format = 1\n[faults]\nsecond-master = true\n[[module]]\nmodel = "mk110-8d4r"\naddress = 16\n');
  const bus = await hardware("--bench", bench);
  const app = new Watch(bus.page);
  await bus.page.goto("/#/adapter/diagnose/listen");
  await expect(app.main).toContainText("Another master is talking");
  await app.main.getByLabel("Explain as").first().selectOption("mk110-8d4r");
  await expect(app.frames.filter({ hasText: /Other master.*\(MK110-8D\.4R\)/ }).first()).toBeVisible();

  await app.openTab("Console");
  await app.main.getByLabel("Request", { exact: true }).fill("10 03 0033 0001");
  await expect(app.button("Send")).toBeDisabled();
  await app.openTool("Watch");
  await bus.page.reload();
  await expect(bus.page.getByText("Nothing is sent at 9600-8N1")).toBeVisible();
  await app.unfoldTraffic();
  await expect(app.traffic).toContainText("Other master");
  expect(await bus.page.evaluate("localStorage['mx110.listening.adapter']")).toBe('"9600-8N1"');
  expect(bus.bytesSent()).toHaveLength(0);
});

test("every model has a register reference and a terminal map", async ({ page }) => {
  await (await Configurator.demo(page)).settled();
  const app = new Watch(page);
  await app.openTab("Registers");
  await expect(app.main.getByRole("row", { name: /PWM period/ })).toContainText(/0x0020–0x0023\s*32–35.*1–900\ss/);
  await expect(app.main.getByRole("row", { name: /Device name/ })).toContainText(/dev\s·\s0xD681/);
  await expect(app.region("DCON")).toContainText("$AACN");
  await app.openTab("Terminals");
  await expect(app.main.getByRole("img", { name: "Relay output: 17 · DO1C, 16 · DO1B" })).toBeVisible();
  await app.button("MK110-8DN.4R").click();
  await expect(app.main.getByRole("img", { name: "PNP sensor: 3 · DI1, 7 · SS1" })).toBeVisible();

  await app.openTool("Diagnose");
  await app.openTab("Terminals");
  for (const [model, sketch] of [
    ["mu110-16r", "Relay output: 3 · DO1, 7 · COM1"],
    ["mv110-8as", "Two-wire transmitter: 6 · AI1+, 5 · AI1−"],
    ["mk110-4k4r", "Level probes: 6 · COM, 7 · DI1, 8 · DI2"],
    ["mk110-8d4r-hw2", "Dry contact: 3 · DI1, 4 · COM"],
  ] as const) {
    await app.main.getByLabel("Model").selectOption(model);
    await expect(app.main.getByRole("img", { name: sketch })).toBeVisible();
    await expect(app.main, "a sketch's note is missing").not.toContainText("wiring-");
  }
  // The MK110-8D.4R H/W 2.0 has a manual with its terminals, and the MU110-16R H/W 2.0 has none.
  const assumed = "Assumed: this map is taken from the earlier generation";
  await expect(app.main).not.toContainText(assumed);
  await app.main.getByLabel("Model").selectOption("mu110-16r-hw2");
  await expect(app.main).toContainText(assumed);
  await page.reload();
  await expect(app.main).toContainText(assumed);
});
