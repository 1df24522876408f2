// The register list: a PLC that follows it gets what the page shows.

import { Configurator } from "./pages/configurator";
import { downloaded, openFile } from "./pages/project";
import { benchFile } from "./support/bench-file";
import { expect, test } from "./support/fixtures";
import type { Modules } from "./support/modules";

type Row = Record<string, string>;

/** The rows of a CSV file that has no quotes. */
function parse(csv: string): Row[] {
  const [headings = [], ...rows] = csv
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(headings.map((heading, at) => [heading, cells[at] ?? ""])));
}

/** Reads the registers of `rows` with pymodbus, a run at a time, and gives each row's value or else nothing. */
async function decode(bus: Modules, rows: Row[]): Promise<(number | undefined)[]> {
  const wanted = rows.flatMap(({ register, type, status_register }) => [
    Number(register),
    ...(type === "float32" ? [Number(register) + 1] : []),
    ...(status_register ? [Number(status_register)] : []),
  ]);
  const runs: number[][] = [];
  for (const register of wanted.sort((a, b) => a - b)) {
    const run = runs.at(-1);
    // A time stamp may lie between two readings.
    if (run && register - Math.max(...run) <= 2) run.push(register);
    else runs.push([register]);
  }
  const memory = Buffer.alloc(2 * 0x10000);
  for (const run of runs) {
    const start = Math.min(...run);
    const words = await bus.readRegisters(Number(rows[0]?.address), start, Math.max(...run) - start + 1);
    for (const [at, word] of words.entries()) memory.writeUInt16BE(word, 2 * (start + at));
  }
  return rows.map(({ register, type, bit, scale, offset, status_register, status_mask }) => {
    if (status_register && memory.readUInt16BE(2 * Number(status_register)) & Number(status_mask)) return undefined;
    const read = type === "float32" ? "readFloatBE" : type === "int16" ? "readInt16BE" : "readUInt16BE";
    const raw = memory[read](2 * Number(register));
    return (bit ? (raw >> Number(bit)) & 1 : raw) * Number(scale) + Number(offset);
  });
}

const BENCH = `[[module]]
model = "mv110-8as"
address = 16
${[1, 2, 3, 4, 5, 6, 7].map((input) => `ai${input} = "${4 + input}mA"`).join("\n")}
ai8 = "open"
settings = { dP = [2, 1, 0, 3, 2, 2, 2, 2], "Ain.L" = [${Array(8).fill(-8)}], "Ain.H" = [${Array(8).fill(24)}] }
[[module]]
model = "mk110-8d4r"
address = 32
di2 = "1"
di7 = "1"
counters = [11, 12, 13, 14, 15, 16, 17, 18]
settings.Log = [0, 1, 0, 0]
`;

test("each channel's rows give what its tile shows", async ({ hardware }) => {
  const bus = await hardware(...benchFile(BENCH));
  const app = await Configurator.adapter(bus.page);
  for (const [address, count] of [
    [16, 16],
    [32, 24],
  ] as const) {
    await app.open(address);
    await app.main.getByRole("link", { name: "Registers", exact: true }).click();
    const rows = parse(await downloaded(app.button("Download CSV"))).filter((row) => row.channel);
    expect(rows).toHaveLength(count);
    const values = await decode(bus, rows);
    if (address === 16) expect(values.slice(0, 8)).toEqual([-6, -4, -2, 0, 2, 4, 6, undefined]);
    for (const [at, { channel = "", description = "" }] of rows.entries()) {
      const [value, tile] = [values[at], app.tile(description.split(":")[0] ?? "")];
      if (value === undefined) await expect(tile).toContainText("Sensor break");
      else if (channel.startsWith("ai"))
        await expect(tile).toContainText(new RegExp(`${value}(\\.0+)?(?![.\\d])`.replace("-", "[-−]")));
      else if (channel.startsWith("di")) await expect(tile).toContainText(value ? "Closed" : "Open");
      else if (channel.startsWith("do")) await expect(tile).toContainText(value ? "On" : "Off");
      else if (channel.startsWith("count")) await expect(tile).toContainText(`Count ${value}`);
      else await expect(tile).not.toContainText("PWM");
    }
  }
  expect(bus.writes()).toEqual([]);
});

test("a project of 32 modules is listed and searched with nothing connected", async ({ page }) => {
  const analog = (n: number): string =>
    `[[module]]\nmodel = "mv110-8as"\nlabel = "Line ${n}"\naddress = ${n}\nsettings.dP = [2, 2, 1, 2, 2, 2, 2, 2]
channels.ai3 = { name = "<b>Pressure</b> P${n}", unit = "bar" }\n`;
  const modules = Array.from({ length: 31 }, (_, at) => analog(at + 1)).join("");
  const app = new Configurator(page);
  await page.goto("/#/project");
  await openFile(app, "cabinet.toml", `format = 2\n${modules}[[module]]\nmodel = "me110-3m"\naddress = 40`);
  await expect(app.main).toContainText("Line 31");
  await page.goto("/#/registers");
  await expect(app.main.getByRole("region")).toHaveCount(32);
  await expect(app.main.getByRole("region").last()).toContainText("will not answer Modbus");

  await app.main.getByLabel("Search").fill("p27 bar");
  await expect(app.main.locator("tbody tr")).toHaveText([
    /^<b>Pressure<\/b> P27 Input 3ai3294 0x0126 float32bar28203$/,
    /Integer reading.*258 0x0102 int16× 0\.1bar282/,
    /Scale bottom/,
    /Scale top/,
  ]);
  await app.main.getByLabel("Search").fill("boiler");
  await expect(app.main.getByText("Nothing matches")).toBeVisible();
  expect(await downloaded(app.button("Download CSV"))).toContain(
    "Line 31,31,ai3,<b>Pressure</b> P31,bar,3,294,float32",
  );
});
