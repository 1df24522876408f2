// The diagrams beside the settings follow the draft, on hardware, and write nothing.

import { Configurator } from "./pages/configurator";
import { expect, test } from "./support/fixtures";

test("the previews draw the draft of the channel being edited", async ({ hardware }) => {
  const bus = await hardware("mk110-8d4r@16", "mv110-8as@32");
  const app = await Configurator.adapter(bus.page);
  await app.open(16);
  const logic = app.main.getByRole("group", { name: "How the output would switch" });
  await expect(logic).toContainText("The master switches this output");
  await app.edit({
    "Output 2: Logic (Log)": { option: "Follows A" },
    "Output 2: Delay type (O.dl)": { option: "On delay" },
    "Output 2: Delay or pulse time (Tim)": "4",
  });
  await expect(logic.getByRole("img")).toHaveAccessibleName(
    "A: Input 3 is on from 2 to 4 s; from 10 to 20 s; from 22 to 30 s. Output 2 is on from 14 to 20 s; from 26 to 30 s.",
  );

  await app.open(32);
  const filter = app.main.getByRole("group", { name: "How the filters would respond" });
  // The factory filter averages exactly one period of the mains.
  await expect(filter).toContainText(/50 Hz rejection\s*over 120 dB/);
  await app.setting("Input filter (ComF)").selectOption("0");
  await app.edit({
    "Input 3: Output filter (OutF)": { option: "Exponential" },
    "Input 3: Time constant (in.Fd)": "1000",
  });
  // Half-way at the first 5 ms result after ln 2 time constants.
  // At 200 results a second, 50 Hz is weakened 200 × √2 times.
  await expect(filter).toContainText(/Delay to half a step\s*695 ms/);
  await expect(filter).toContainText(/50 Hz rejection\s*49\.0 dB/);
  await app.setting("Input 4: Time constant (in.Fd)").focus();
  await expect(filter).toContainText(/50 Hz rejection\s*0\.0 dB/);
  expect(bus.writes()).toEqual([]);
});
