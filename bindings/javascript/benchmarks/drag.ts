import { expect } from "@playwright/test";
import { at } from "../src/at.js";
import { test } from "../tests/support/playground.js";
import { sum } from "../tests/support/shapes.js";

/**
 * Moves the pressed pointer in every frame of the page, until so many frames have shown new results. Returns the
 * milliseconds for each of those.
 */
async function dragUntil({ count, x, y }: { count: number; x: number; y: number }): Promise<number> {
  const [plan, times] = [document.getElementById("plan"), document.getElementById("times")];
  if (!plan || !times) throw new Error("this is not the playground");
  let shown = 0;
  const observer = new MutationObserver(() => ++shown);
  observer.observe(times, { childList: true });
  const start = performance.now();
  for (let frame = 0; shown < count; ++frame) {
    const place = { clientX: x + 15 + 10 * Math.sin(frame / 5), clientY: y };
    plan.dispatchEvent(new PointerEvent("pointermove", { ...place, isPrimary: true }));
    await new Promise(requestAnimationFrame);
  }
  observer.disconnect();
  return (performance.now() - start) / count;
}

test("dragging a vertex of a shape with 2,000, with every result shown", async ({
  playground,
  page,
  browser,
}) => {
  await playground.pick("Island of 2,000 vertices");
  const outline = at(await playground.pixelsOf("outline"), 0);
  const [x, y] = outline.reduce((east, each) => (each[0] > east[0] ? each : east));
  await page.mouse.move(x, y);
  await page.mouse.down();
  const session = await browser.newBrowserCDPSession();
  const processorSeconds = async (type: string) =>
    sum(
      (await session.send("SystemInfo.getProcessInfo")).processInfo.map((each) =>
        each.type === type ? each.cpuTime : 0,
      ),
    );
  await page.evaluate(dragUntil, { count: 20, x, y });
  const before = { renderer: await processorSeconds("renderer"), GPU: await processorSeconds("GPU") };
  const rounds = [];
  for (let round = 0; round < 5; ++round) rounds.push(await page.evaluate(dragUntil, { count: 40, x, y }));
  console.log(`${rounds.map((time) => time.toFixed(1)).join(", ")} ms for each frame with new results`);
  for (const [type, start] of Object.entries(before)) {
    const time = (1000 * ((await processorSeconds(type)) - start)) / (5 * 40);
    console.log(`${time.toFixed(1)} ms of processor time for each in the ${type} process`);
  }
  console.log(await page.locator("#times").textContent());
  await expect(page.getByRole("alert")).toBeEmpty();
  expect(
    at(
      rounds.sort((a, b) => a - b),
      2,
    ),
  ).toBeLessThan(30);
});
