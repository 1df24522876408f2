// The notices and banners of a troubled bus on an adapter, for the walk through every screen.

import type { Visitor } from "../pages/visitor";
import type { Hardware } from "../support/fixtures";

/** Two modules that overlap in the OWEN protocol, and two that collide. */
export const TROUBLED_BUS = ["mk110-8d4r@16", "mv110-8as@18", "mu110-16r@24", "mk110-4k4r@24"];

/** `user` has the first screen open, on a scripted adapter. */
export async function troubles(user: Visitor, bus: Hardware): Promise<void> {
  await bus.send("set 1 golive power");
  await user.press("start-connect");
  await user.setting("address-0").fill("40");
  await user.press("draft-review", "review-write");
  await user.see("a write that needs a power cycle", "review-title-verified");
  await user.press("close");
  await user.go("adapter/find");
  await user.waitFor("fault-collision");
  await user.see("conflicts, and a move under way", "find-plan");
  await user.page.evaluate(() => window.adapter.unplug());
  await user.go("adapter/move");
  await user.press("help-get");
  await user.waitFor("help-no-relay");
  await user.see("unplugged, and no relay", "strip-unplugged-text");
}
