// Commission on the demo, from no project to the hand-over.

import type { Visitor } from "../pages/visitor";

const PROJECT = `format = 1
[[module]]
model = "mv110-2a"
label = "Boiler room"
address = 200
`;

export async function commissioning(user: Visitor): Promise<void> {
  await user.go("demo/commission");
  await user.see("commission, no project", "commission-no-project");
  await user.give("cabinet.toml", PROJECT);
  await user.see("commission, wrong model", "commission-misfit");
  await user.press("commission-demo-off");
  await user.see("commission, waiting", "commission-waiting");
  await user.press("commission-demo-connect");
  await user.see("commission, offer", "commission-one-protocol");
  await user.press("commission-review", "review-write");
  await user.field("copies-count").fill("x");
  await user.see("commission, finished", "commission-finished");
}
