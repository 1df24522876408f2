// A walk through every screen, dialog and procedure step, empty, busy and failed. Each leg starts where the last ended.

import { expect } from "@playwright/test";
import type { Visitor } from "../pages/visitor";

export type Leg = (user: Visitor) => Promise<void>;

const PROJECT = `format = 1
[[module]]
model = "mu110-16r"
label = "Pumps"
address = 32
settings = { "t.out" = 60 }
[[module]]
model = "mk110-8d4r"
label = "Boiler room"
address = 90
settings = { "t.out" = 600 }
`;

/** Opens a module on the demo, and waits for its settings. */
export async function openModule(user: Visitor, address: number): Promise<void> {
  await user.go(`demo/module/${address}/settings`);
  await expect(user.setting("address-0")).toHaveValue(`${address}`);
}

/** Looks at the step of a procedure, and goes to the next. */
async function step(user: Visitor, state: string, sign?: string): Promise<void> {
  await user.see(state, sign);
  await user.press("guide-next");
}

async function alone(user: Visitor): Promise<void> {
  await user.see("start", "start-title");
  await user.go("help");
  await user.give("photo.json", "photo");
  await user.see("support", "help-bundle-other");
  await user.go("help/join/cut");
  await user.see("damaged link", "help-link-damaged");
  await user.go("lessons");
  await user.see("lessons");
  await user.go("project");
  await user.see("no project", "project-none");
  await user.press("project-new");
  await user.give("bad.toml", "format = 3");
  await user.see("empty project, refused file", "project-refused");
  await user.press("project-add");
  await user.go("project/1");
  await user.see("project editor", "project-edit-help");
  await user.press("project-remove");
  await user.see("remove from project", "project-remove-text");
  await user.press("cancel");
  await user.go("project");
  await user.give("site.toml", PROJECT);
  await user.see("unsaved project", "project-replace-text");
  await user.press("project-discard");
  await user.go("registers");
  await user.see("register list", "registers-help");
}

async function finding(user: Visitor): Promise<void> {
  await openModule(user, 64);
  await user.go("demo/find");
  await expect(user.page.locator('[data-control^="module-"]')).toHaveCount(4);
  await user.see("searching", "find-searching");
  await user.press("find-stop");
  await user.field("fact-address").fill("99");
  await user.press("typed-ask");
  await user.see("found, and no reply", "fault-no-reply");
  await user.go("demo/module/99/settings");
  await user.see("absent module", "module-absent");
}

async function settings(user: Visitor): Promise<void> {
  for (const address of [64, 16, 48]) {
    await openModule(user, address);
    await user.see(`settings and bench at ${address}`);
  }
  await user.press("copy-open");
  await user.see("copy a channel", "copy-title");
  await user.press("cancel");
  await openModule(user, 32);
  await user.setting("timeout-0").fill("601");
  await user.see("a mistake", "invalid-range");
  await user.go("demo/module/32/history");
  await user.see("no history", "history-none");
  await openModule(user, 32);
  await user.setting("timeout-0").fill("600");
  await user.setting("safe-duty-0").fill("100");
  await user.press("draft-review");
  await expect(user.button("review-write")).toBeVisible();
  await user.see("review");
  await user.press("review-write");
  await user.see("verified", "review-title-verified");
  await user.press("close");
  await user.go("demo/module/32/history");
  await user.see("history", "history-undo");
  for (const tab of ["terminals", "registers"]) {
    await user.go(`demo/module/16/${tab}`);
    await user.see(tab);
  }
}

async function watching(user: Visitor): Promise<void> {
  await user.go("demo/module/16/control");
  await user.see("control", "drive-help");
  await user.press("drive-take", "drive-on");
  await user.see("in control", "drive-banner-text");
  await user.press("drive-release");
  await user.see("release control", "drive-changed");
  await user.press("drive-put-back");
  await expect(user.page.locator("dialog")).toBeHidden();
  await user.go("demo/watch");
  await user.see("watch", "watch-no-trend");
  await user.main.locator(".chip").first().click();
  await user.main.locator(".analog .chip").nth(1).click();
  await user.main.locator('[data-control="pause"]').click();
  await user.see("pause", "drive-will-trip");
  await user.press("drive-stop");
  await user.see("trends, paused", "watch-paused-text");
}

async function diagnosing(user: Visitor): Promise<void> {
  await user.go("demo/diagnose/traffic");
  await user.see("analyser", "analyser-statistics");
  await user.go("demo/diagnose/check");
  await user.field("fact-address").fill("99");
  await user.main.locator("button.primary").click();
  await user.see("line check", "fault-line-silence");
  await user.go("demo/diagnose/module");
  await user.see("module check", "exam-help");
  await user.go("demo/diagnose/console");
  await user.field("console-request").fill("10 03 0999 0001");
  await user.press("console-send");
  await user.field("console-request").fill("10 10 0030 0001 02 001E");
  await user.see("console", "refusal-modbus-02");
  await user.press("console-send");
  await user.see("console write", "console-ask-known");
  await user.press("cancel");
  await user.go("demo/diagnose/listen");
  await user.press("listen-start");
  await user.see("listening", "listen-silence");
  await user.press("listen-stop");
  for (const part of ["registers/mv110-8as", "terminals/mv110-8as"]) {
    await user.go(`demo/diagnose/${part}`);
    await user.see(part);
  }
}

async function projects(user: Visitor): Promise<void> {
  await user.go("demo/project");
  await user.see("project on the bus", "project-state-absent");
  await user.press("project-from-bus");
  await user.see("project from the bus", "project-pick-help");
  await user.press("cancel");
  await user.go("demo/project/1/compare");
  await user.see("compare", "project-ticked");
  await user.go("demo/project/1");
  await user.setting("timeout-0").fill("61");
  await user.press("project-save");
  await user.see("save, with a difference", "save-text");
  await user.press("cancel");
  await user.go("demo/help/bundle");
  await user.see("bundle", "help-bundle-preview");
}

async function moving(user: Visitor): Promise<void> {
  await user.go("demo/move");
  await user.field("move-address").fill("32");
  await user.see("move to a taken address", "fault-move-taken");
  await user.field("move-address").fill("16");
  await user.main.locator("input").last().fill("72");
  await user.press("move-review");
  await user.see("review of a move", "move-caution");
  await user.press("review-write");
  await user.see("moved", "move-arrived");
}

async function recovering(user: Visitor): Promise<void> {
  await user.go("demo/procedures");
  await user.see("procedures", "guide-about");
  await user.press("recover-title");
  await user.field("project-model").selectOption("mk110-8d4r");
  await step(user, "recover 1", "recover-choose-text");
  await step(user, "recover 2", "guide-mains");
  await user.press("recover-read-do");
  await step(user, "recover 3", "recover-factory");
  await step(user, "recover 4", "recover-jumper-off");
  await user.press("recover-find-do");
  await user.see("recover 5", "report-moved");
}

async function relays(user: Visitor): Promise<void> {
  await user.go("demo/procedures/relays/1");
  await user.field("project-module").selectOption("16");
  await step(user, "relays 1", "relays-choose-text");
  await user.field("relays-isolated").check();
  await user.press("relays-take-do");
  await step(user, "relays 2", "relays-taken");
  for (const [at, text] of ["0,2", "OL", "5", "3"].entries()) await user.main.locator("input").nth(at).fill(text);
  await step(user, "relays 3", "relays-measure-on");
  await user.press("relays-finish");
  await user.see("relays 4", "relays-failed");
}

async function measuring(user: Visitor): Promise<void> {
  await user.go("demo/procedures/verify/1");
  await user.field("project-module").selectOption("48");
  await step(user, "verify 1", "verify-choose-text");
  await user.press("verify-begin");
  await step(user, "verify 2", "verify-range");
  for (const point of [1, 2, 3, 4, 5]) {
    await user.press("verify-measure");
    await expect(user.button("guide-next")).toBeEnabled();
    // The five points share one view.
    if (point === 4) await user.see("verify a point");
    await user.press("guide-next");
  }
  await user.see("verify result", "verify-failed");

  await user.go("demo/procedures/calibrate/1");
  await user.field("project-module").selectOption("48");
  await user.field("calibrate-code").fill("171");
  await user.press("calibrate-begin-do");
  await step(user, "calibrate 1", "calibrate-begun");
  await user.press("calibrate-wire", "verify-measure");
  await step(user, "calibrate 2", "calibrate-zero-done");
  await user.press("verify-measure");
  await user.see("calibrate 3", "emulator-calibration-signal");
  await user.press("calibrate-wire", "verify-measure", "guide-next", "calibrate-store-do");
  await user.see("calibrate 4", "calibrate-stored");
}

async function replacing(user: Visitor): Promise<void> {
  await user.go("demo/procedures/replace/1");
  await user.give("old.toml", 'format = 1\n[[module]]\nmodel = "mk110-8d4r"\naddress = 96\nsettings."t.out" = 600');
  await step(user, "replace 1", "replace-choose-text");
  await step(user, "replace 2", "replace-swap-text");
  await user.press("replace-find-do");
  await expect(user.button("guide-next")).toBeEnabled();
  await step(user, "replace 3");
  await user.press("replace-settings-do", "review-write", "close");
  await step(user, "replace 4", "replace-settings-done");
  await user.press("replace-move-do", "review-write", "close");
  await step(user, "replace 5");
  await user.press("replace-confirm-do");
  await user.see("replace 6", "replace-done");
}

async function wiring(user: Visitor): Promise<void> {
  await user.go("demo/procedures/wiring");
  await user.press("sheet-fault", "sheet-outputs");
  await user.field("sheet-outputs-safe").check();
  await user.see("wiring", "sheet-outputs-warning");
  await user.press("relays-take-do", "sheet-switch-on");
  await user.see("wiring: an output", "sheet-ask");
  await user.press("relays-finish");
}

async function upkeep(user: Visitor): Promise<void> {
  await user.go("demo/procedures/protect/1");
  await user.field("project-module").selectOption("96");
  await user.press("guide-next");
  await user.main.locator('[data-control="guide-act"]').click();
  await step(user, "protect 2", "protect-noted");
  await user.see("protect 3", "protect-counters");

  await user.go("demo/procedures/verify-module/1");
  await user.field("project-module").selectOption("48");
  await user.press("guide-next");
  await user.field("full-temperature").fill("30");
  await user.see("verify a module: conditions", "full-unmet");
  await user.go("demo/procedures/verify-module/6");
  await user.see("verify a module: a range", "full-range-measure");
}

async function report(user: Visitor): Promise<void> {
  await user.go("demo/procedures/report");
  await user.field("paper-site").fill("Dairy 2");
  await expect(user.button("paper-print")).toBeEnabled();
  await user.see("report");
}

async function bench(user: Visitor): Promise<void> {
  const press = (key: string) =>
    user.page
      .locator(".bench")
      .getByRole("button", { name: user.text(key) })
      .click();
  await openModule(user, 32);
  await press("bench-add");
  await user.see("bench: add", "bench-add-help");
  await user.press("cancel");
  await press("bench-tank");
  await user.see("bench: tank", "bench-liquid");
  await press("bench-file");
  await user.give("bad.toml", "format = 1\nsize = 2", user.page.locator(".bench"));
  await user.see("bench: refused file", "bench-not-opened");
  await press("bench-module");
  await press("bench-cover");
  await press("bench-wide");
  await user.see("bench: wide, cover open", "bench-factory-help");
  await press("bench-wide");

  await user.setting("timeout-0").fill("500");
  await press("bench-bus");
  await user.field("bench-swapped").check();
  await user.see("bench: bus, silent module", "live-stale");
  await user.press("draft-review");
  await user.see("blocked review", "review-nothing-written");
  await user.press("close", "bench-clear-faults");
  await user.press("draft-review");
  await expect(user.button("review-write")).toBeVisible();
  // The wires come loose behind the dialog.
  await user.page.getByLabel(user.text("bench-swapped")).dispatchEvent("click");
  await user.press("review-write");
  await user.see("failed write", "review-title-failed");
  await user.press("close", "draft-discard");
  await user.go("demo/find");
  await user.field("find-first").fill("1");
  await user.field("find-last").fill("1");
  await user.press("find-start");
  await user.see("nothing found", "find-nothing");
  await user.press("bench-clear-faults");
  await user.field("bench-second-master").check();
  await user.field("find-last").fill("247");
  await user.press("find-start");
  await user.see("another master", "find-other-master");
}

/** The usual bench has no analog outputs, so this comes last and loads another. */
async function loops(user: Visitor): Promise<void> {
  for (const key of ["bench-file", "bench-boiler-room"]) {
    await user.page
      .locator(".bench")
      .getByRole("button", { name: user.text(key), exact: true })
      .click();
  }
  await user.go("demo/procedures/loop/1");
  await user.field("project-module").selectOption("64");
  await step(user, "loop 1", "loop-choose-text");
  await user.field("loop-isolated").check();
  await user.press("relays-take-do");
  await step(user, "loop 2", "relays-taken");
  for (const [at, text] of ["4", "8,2", "x"].entries()) await user.main.locator("input").nth(at).fill(text);
  await step(user, "loop 3", "loop-connect-current");
  await user.press("relays-finish");
  await user.see("loop 4", "loop-failed");
}

export const LEGS: Leg[] = [
  alone,
  finding,
  settings,
  watching,
  diagnosing,
  projects,
  moving,
  recovering,
  relays,
  measuring,
  replacing,
  wiring,
  upkeep,
  report,
  bench,
  loops,
];
