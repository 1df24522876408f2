// Remote help from both sides, for the walk through every screen.

import { expect } from "@playwright/test";
import type { Visitor } from "../pages/visitor";
import { openModule } from "./legs";

/** `helper` has the first screen open; `user` is on the demo. */
export async function helping(user: Visitor, helper: Visitor): Promise<void> {
  await openModule(user, 32);
  await user.press("help-get");
  await user.see("help link", "help-link-text");
  await helper.go(new URL(await user.field("help-link").inputValue()).hash.slice(2));
  await helper.field("help-name").fill("Desk A");
  await helper.see("helper: join");
  await helper.press("help-join");
  await helper.see("helper: code", "help-code-helper");
  await user.see("admit", "help-knock");
  await user.press("help-admit");
  await helper.setting("timeout-0").fill("120");
  await helper.see("helper: module", "help-helping");
  await helper.press("help-propose");
  await user.see("proposal", "help-proposes");
  await user.press("help-open");
  await expect(user.button("review-write")).toBeVisible();
  await user.see("review of a proposal");
  await helper.see("helper: the user's dialog", "help-their-dialog");
  await user.press("cancel");
  await user.go("demo/watch");
  await helper.field("help-follow").check();
  await helper.see("helper: watch", "watch-trend");
  await helper.press("help-twin-make");
  await helper.see("helper: twin", "help-twin-text");
  await helper.press("help-twin-back");
  await user.press("help-stop");
  await helper.see("helper: ended", "help-ended-stopped");
}
