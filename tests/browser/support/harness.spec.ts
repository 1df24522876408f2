// Shows that the fixtures notice what other tests rely on them to notice.

import { expect, test } from "./fixtures";
import { splitRequests } from "./requests";

test("errors and policy violations are caught", async ({ page, problems }) => {
  await page.goto("/");
  await page.evaluate(() => {
    document.body.setAttribute("style", "color: red");
    setTimeout(() => {
      throw new Error("on purpose");
    });
  });
  await expect.poll(() => problems.unexpected().join()).toMatch(/style-src-attr blocked/);
  await expect.poll(() => problems.unexpected().join()).toMatch(/on purpose/);
  problems.allow(/./);
});

test("writes are told from reads in every protocol", () => {
  const stream = Buffer.concat([
    Buffer.from("010300000001840a010600010003980b", "hex"),
    Buffer.from(":010300000001FB\r\n:010600010003F5\r\n#HGHGTMOHPGMO\r#HGGGOKGJOOOO\r$106BB\r@100F17\r"),
  ]);
  expect(splitRequests(stream).map(({ protocol, writes }) => `${protocol} ${writes}`)).toEqual(
    ["rtu", "ascii", "owen", "dcon"].flatMap((protocol) => [`${protocol} false`, `${protocol} true`]),
  );
});

for (const baud of [9600, 14400, 28800]) {
  test(`Web Serial reaches a module at ${baud}`, async ({ hardware, problems }) => {
    problems.allow(/favicon/);
    const bus = await hardware(`mk110-8d4r@1:${baud}-8N1`);
    await bus.send("set 1 di3 1");
    await expect.poll(() => bus.readRegisters(1, 0x33)).toEqual([4]);

    await bus.page.goto("/health");
    const reply = await bus.page.evaluate(`(async () => {
      const port = await navigator.serial.requestPort();
      const send = async (baudRate, text) => {
        await port.open({ baudRate });
        const writer = port.writable.getWriter();
        await writer.write(new TextEncoder().encode(text));
        await writer.close();
      };
      await send(${baud}, ":010300330001C8\\r\\n");
      const reader = port.readable.getReader();
      let text = "";
      while (!text.endsWith("\\n")) text += new TextDecoder().decode((await reader.read()).value);
      reader.releaseLock();
      await port.close();
      return text;
    })()`);
    expect(reply).toBe(":0103020004F6\r\n");
    expect(bus.requests()).toEqual([{ protocol: "ascii", text: ":010300330001C8", writes: false }]);

    await bus.writeRegisters(1, 0x32, [2], { baud });
    expect(await bus.send("get 1 do2")).toBe("1");
    expect(bus.writes()).toEqual([expect.stringMatching(/^01 10 00 32 00 01 02 00 02 /)]);
  });
}
