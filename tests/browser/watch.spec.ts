// Watching the whole bus, and driving outputs.

import { Watch } from "./pages/watch";
import { expect, test } from "./support/fixtures";

test("the bus is watched in every protocol, with trends and CSV, and only read", async ({ hardware }) => {
  const bus = await hardware("mv110-8as@16", "mk110-8d4r@32");
  for (const line of ["set 1 ai1 16mA", "set 1 ai2 open", "set 2 di3 1"]) await bus.send(line);
  const app = await Watch.on(bus.page);
  await app.open(32);
  await app.openTool("Watch");
  await expect(app.channel(16, "Input 1: 75.00")).toBeVisible();
  await expect(app.channel(16, "Input 2: Sensor break")).toBeVisible();
  await expect(app.channel(32, /^Input 3: Closed/)).toBeVisible();

  for (const [protocol, current, shown] of [
    ["ascii", 8, "25.00"],
    ["owen", 12, "50.00"],
    ["dcon", 20, "100.00"],
  ] as const) {
    const before = bus.requests().length;
    await app.row(16).getByLabel("Protocol").selectOption(protocol);
    const asked = () =>
      bus
        .requests()
        .slice(before)
        .filter((request) => request.protocol === protocol).length;
    await expect.poll(asked).toBeGreaterThan(1);
    await bus.send(`set 1 ai1 ${current}mA`);
    await expect(app.channel(16, `Input 1: ${shown}`)).toBeVisible();
  }
  await expect(app.channel(16, "Input 2: No value")).toBeVisible();
  await app.main.getByLabel("Polling interval").selectOption({ label: "As fast as the line allows" });
  await expect(app.main.getByText(/[\d.]+ polls a second/)).toBeVisible();

  await app.channel(16, /^Input 1:/).click();
  await app.channel(16, /^Input 2:/).click();
  await app.channel(32, /^Input 3:/).click();
  const trend = app.region("Trend");
  await expect(trend.getByRole("img", { name: "On and off against time" })).toContainText("32 · Input 3");
  await app.button("Pause").click();
  await expect(bus.page.getByText("Modules are not polled")).toBeVisible();
  await app.button("Zoom in").click();
  await expect(trend).toContainText(/The last [123]?\d s/);
  const chart = trend.getByRole("img", { name: "Values against time" });
  await chart.click();
  for (const key of "+++++") await bus.page.keyboard.press(key);
  await bus.page.keyboard.press("ArrowLeft");
  await expect(trend).toContainText("1 s in the past");
  await bus.page.keyboard.press("End");
  await expect(trend).toContainText("The last 1 s");
  await bus.page.mouse.down();
  await bus.page.mouse.move(1250, (await chart.boundingBox())?.y ?? 0);
  await bus.page.mouse.up();
  await expect(trend).toContainText("1 s in the past");
  await chart.hover();
  for (const _ of [1, 2]) await bus.page.mouse.wheel(0, 100);
  await expect(trend).toContainText("2 s");

  const english = await app.saved(app.button("Save CSV"));
  expect(english).toMatch(/^\uFEFFDate and time,"Time, s",16 · Input 1,16 · Input 2,32 · Input 3,Status\r\n/);
  expect(english).toMatch(/\n\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,\d+\.\d{3},75,,,16 · Input 2: Sensor break\r\n/);
  expect(english).not.toMatch(/32768|NaN|-999/);
  await bus.page.getByLabel("Language").selectOption("ru");
  expect(await app.saved(app.button("Сохранить CSV"))).toMatch(/:\d\d;\d+,\d{3};75;;;16 · Вход 2: /);
  await bus.page.getByLabel("Язык").selectOption("en");

  // DCON has no settings, and they are read all the same.
  await app.button("Resume").click();
  await app.open(16);
  await app.edit({ "Input 1: Decimal places (dP)": "1" });
  await app.review();
  expect(bus.writes()).toEqual([]);
});

test("a named trend has an axis for each unit, takes the free height and outlasts a reload", async ({ hardware }) => {
  const bus = await hardware("mv110-8as@16", "mk110-8d4r@32");
  for (const line of ["set 1 ai1 16mA", "set 1 ai2 8mA"]) await bus.send(line);
  const app = await Watch.on(bus.page);
  await app.open(32);
  await app.openTool("Project file");
  const file = `format = 2
    [[module]]
    model = "mv110-8as"
    address = 16
    label = "<b>x</b>"
    channels = { ai1 = { name = "=1+1", unit = "bar" }, ai2 = { name = "Level", unit = "m" } }
    [[module]]
    model = "mk110-8d4r"
    address = 32
    label = "Pumps"
    channels = { do1 = "<i>Pump</i>" }`;
  const upload = { name: "boiler.toml", mimeType: "text/plain", buffer: Buffer.from(file) };
  await app.main.locator("input[type=file]").first().setInputFiles(upload);
  await expect(app.main).toContainText("Pumps");
  await app.openTool("Watch");
  await expect(app.row(16)).toContainText("<b>x</b>");
  await app.channel(16, /^Input 1 “=1\+1”: 75.00\sbar/).click();
  await app.channel(16, /^Input 2 “Level”/).click();
  const trend = app.region("Trend");
  await expect(trend.locator(".legend b")).toHaveText(["bar", "m"]);
  await expect(trend).toContainText("16 (<b>x</b>) · Input 1 “=1+1”");
  await expect(trend.locator(".times text").first()).toHaveText(/^\d\d:\d\d:\d\d$/);
  const height = async () => (await trend.getByRole("img", { name: "Values against time" }).boundingBox())?.height ?? 0;
  const before = await height();
  await bus.page.setViewportSize({ width: 1366, height: (bus.page.viewportSize()?.height ?? 0) + 200 });
  await expect.poll(height).toBeGreaterThan(before + 150);

  await bus.page.reload();
  await bus.send("set 1 ai1 20mA");
  await expect(app.channel(16, /^Input 1 “=1\+1”: 100.00/)).toBeVisible();
  expect(await app.saved(app.button("Save CSV"))).toMatch(/“=1\+1”, bar".*,75,25,.*,,,no value.*,100,25,/s);

  await app.open(32);
  await app.openTab("Control");
  await app.button("Take control").click();
  await expect(bus.page.getByRole("banner")).toContainText("address 32 (Pumps)");
  await app.main.getByRole("button", { name: "Switch on" }).first().click();
  await expect.poll(() => bus.send("get 2 do1")).toBe("1");
  await app.button("Release control").click();
  await expect(app.dialog).toContainText("at address 32 (Pumps)");
  await app.button("Put outputs back").click();
  await expect(app.dialog).toBeHidden();
});

test("outputs move only under control, and every way out offers to put them back", async ({ hardware }) => {
  const bus = await hardware("mk110-8d4r@16", "mk110-4k4r@32");
  await bus.writeRegisters(16, 0x32, [0b0100]);
  await bus.writeRegisters(16, 0x53, [1]);
  for (const line of ["set 2 dip3 0", "set 1 di1 1"]) await bus.send(line);
  const app = await Watch.on(bus.page);
  await app.open(32);
  await app.openTab("Control");
  await expect(app.main).toContainText("DIP3 is off");
  await app.open(16);
  await app.openTab("Control");
  const press = (output: number, name: string) => app.output(output).getByRole("button", { name }).click();
  const reset = app.region("Counters").getByRole("group", { name: "Input 1" }).getByRole("button");
  await expect(app.output(1).getByRole("button", { name: "Switch on" })).toBeDisabled();
  await expect(reset).toBeDisabled();

  await app.button("Take control").click();
  await expect(bus.page.getByText("You are in control")).toBeVisible();
  await expect(app.output(4)).toContainText("Local logic (Follows A)");
  await expect(app.output(4).getByRole("button", { name: "Switch on" })).toBeDisabled();
  await app.output(2).getByLabel("Duty").fill("101");
  await press(2, "Set");
  await expect(app.output(2)).toContainText("from 0 to 100");
  expect(bus.writes()).toEqual([]);

  await app.output(2).getByLabel("Duty").fill("12,5");
  await press(2, "Set");
  await press(1, "Switch on");
  await press(3, "Switch off");
  await expect.poll(() => bus.send("get 1 do3")).toBe("0");
  expect([await bus.send("get 1 do1"), await bus.readRegisters(16, 1)]).toEqual(["1", [125]]);
  await expect(app.tile("Input 1")).toContainText("Count 1");
  await reset.click();
  await expect(app.tile("Input 1")).toContainText("Count 0");

  const asked = bus.page.waitForEvent("dialog");
  await bus.page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await bus.page.evaluate("location.hash = '#/'");
  await expect(app.dialog).toContainText("Before you took control: Output 3 = On, the others were off.");
  await app.button("Cancel").click();
  await app.button("Release control").click();
  await bus.send("set 1 power 0");
  await app.button("Put outputs back").click();
  await expect(app.dialog).toContainText("were not put back");
  await app.button("Cancel").click();
  await bus.send("set 1 power 1");

  await app.button("Disconnect").click();
  await app.button("Put outputs back").click();
  await expect(app.button("Connect adapter")).toBeVisible();
  expect(await bus.readRegisters(16, 0x32)).toEqual([0b0100]);
});

test("a duty that the alarm stopped is put back only on the user's word", async ({ hardware }) => {
  const bus = await hardware("mu110-16r@16");
  await bus.writeRegisters(16, 0x20, [900, 900]);
  await bus.writeRegisters(16, 0x30, [120]);
  await bus.writeRegisters(16, 0, [500, 500]);
  await bus.send("advance 121s");
  const app = await Watch.on(bus.page);
  await app.settled();
  await app.openTab("Control");
  await app.button("Take control").click();
  for (const output of [1, 2]) await app.output(output).getByRole("button", { name: "Switch on" }).click();
  await expect.poll(() => bus.send("get 1 do2")).toBe("1");
  await app.button("Release control").click();
  await expect(app.dialog).toContainText("Output 1 = not known, Output 2 = not known, the others were off");
  await expect(app.dialog.getByRole("checkbox", { checked: false })).toHaveCount(2);
  await app.dialog.getByLabel(/^Output 2: “PWM 50\s%” as in its register, instead of “Off”/).check();
  await app.button("Put outputs back").click();
  await expect(app.dialog).toBeHidden();
  expect(await bus.readRegisters(16, 0, 2)).toEqual([0, 500]);
  expect(await bus.send("get 1 do1")).toBe("0");
});

test("outputs that were left changed by a reload are offered to be put back", async ({ hardware }) => {
  const bus = await hardware("mu110-16r-hw2@16");
  for (const [register, value] of [
    [0x30, 0],
    [0x20, 900],
    [0, 500],
    [0x32, 0],
  ] as const)
    await bus.writeRegisters(16, register, [value]);
  const app = await Watch.on(bus.page);
  await app.settled();
  await app.openTab("Control");
  await app.button("Take control").click();
  await expect(app.main).toContainText("your first order gives these their safe state");
  await app.output(16).getByRole("button", { name: "Switch on" }).click();
  await expect.poll(() => bus.send("get 1 do16")).toBe("1");

  bus.page.once("dialog", (asked) => asked.accept());
  await bus.page.reload();
  await expect(bus.page.getByRole("banner")).toContainText("Outputs were left changed");
  await expect(app.output(16).getByRole("button", { name: "Switch off" })).toBeDisabled();
  await app.button("Put them right…").click();
  await expect(app.dialog).toContainText("Put them back only if that is safe now.");
  await expect(app.dialog.getByLabel(/^Output 1: “PWM 50/)).not.toBeChecked();
  await app.button("Put outputs back").click();
  await expect(app.dialog).toBeHidden();
  expect([await bus.send("get 1 do1"), await bus.send("get 1 do16")]).toEqual(["0", "0"]);
});

test("polling holds off the alarm, and the page says so before it stops", async ({ hardware }) => {
  const bus = await hardware("mu110-16r@16");
  await bus.writeRegisters(16, 0x30, [120]);
  const app = await Watch.on(bus.page);
  await app.settled();
  await app.openTool("Watch");
  await expect(app.main).toContainText("the alarm trips at address 16 after 120 s");
  // This model's DCON can only write.
  await expect(app.row(16).getByRole("option")).toHaveText(["Modbus RTU", "Modbus ASCII", "OWEN"]);
  await app.button("Disconnect").click();
  await expect(app.dialog).toContainText("stopping trips it at address 16 after 120 s");
  await app.button("Cancel").click();

  await app.button("Pause").click();
  await app.button("Stop polling").click();
  await expect(app.button("Resume polling")).toBeVisible();
  const alarm = async () => (await bus.send("advance 121s")) && bus.send("get 1 alarm");
  await expect.poll(alarm).toBe("1");
  await app.button("Resume polling").click();
  await expect.poll(() => bus.send("get 1 alarm")).toBe("0");
});
