import { expect } from "@playwright/test";
import { at } from "../../src/at.js";
import { test } from "../support/playground.js";
import { pointsOf } from "../support/shapes.js";

const box = "POLYGON((0 0,12 0,12 8,0 8))";

test("draw a shape with a hole", async ({ playground, page }) => {
  await playground.press("New");
  for (const [x = 0, y = 0] of pointsOf(
    "60 60,400 60,400 400,60 400,60 60,180 180,280 180,230 280,180 180",
  )) {
    await playground.plan.click({ position: { x, y } });
  }
  await playground.settle();
  expect((await playground.rings()).map((ring) => ring.length)).toEqual([5, 4]);
  await expect(page.locator("#times")).toHaveText(
    /7 vertices · skeleton .* ms · offsets .* centre line .* roof/,
  );
  await expect(page.getByRole("alert")).toBeEmpty();
});

test("drag a vertex, see every result follow, and undo it", async ({ playground, page }) => {
  await playground.paste(box);
  const space = page.getByRole("application", { name: "3D view" });
  const [before, picture] = [await playground.results(), await space.screenshot()];
  const [x, y] = at(at(await playground.pixelsOf("outline"), 0), 2);
  await playground.drag([x, y], [x - 60, y - 60]);
  const after = await playground.results();
  for (const layer of ["input", "skeleton", "offset", "centre line"])
    expect(after(layer)).not.toEqual(before(layer));
  expect((await space.screenshot()).equals(picture)).toBe(false);
  expect((await playground.pixelsOf("outline"))[0]?.[2]).toEqual([
    expect.closeTo(x - 60, -0.5),
    expect.closeTo(y - 60, -0.5),
  ]);

  await playground.press("Undo");
  expect((await playground.results())("skeleton")).toEqual(before("skeleton"));
  await playground.press("Redo");
  expect((await playground.results())("skeleton")).toEqual(after("skeleton"));
});

test("click an edge to make it a gable, and send the address", async ({ playground, page }) => {
  await playground.paste(box);
  const corners = at(await playground.pixelsOf("outline"), 0);
  await page.getByLabel("Pitch").fill("30");
  await page.mouse.click(at(corners, 1)[0], (at(corners, 1)[1] + at(corners, 2)[1]) / 2);
  await playground.settle();
  const skeleton = (await playground.results())("skeleton");
  expect(at(skeleton, 0).geometry.coordinates).toContainEqual(pointsOf("12 0,12 4"));

  await playground.press("Copy link");
  const link = page.url();
  await page.goto("about:blank");
  await playground.open(link);
  expect((await playground.results())("skeleton")).toEqual(skeleton);
  await expect(page.getByLabel("Pitch")).toHaveValue("30");

  await page.goto(link.slice(0, -20));
  await expect(page.getByRole("status")).toContainText("cut short");
});

test("an error is marked where it is, and the drawing stays", async ({ playground, page }) => {
  await playground.paste("POLYGON((0 0,4 4,4 0,0 4))");
  await expect(page.getByRole("alert")).toContainText("(2, 2)");
  const corners = at(await playground.pixelsOf("outline"), 0);
  const [[left, bottom], [right, top]] = [at(corners, 0), at(corners, 1)];
  expect(await playground.pixelsOf("faultPlace")).toEqual([
    [[expect.closeTo((left + right) / 2, 1), expect.closeTo((bottom + top) / 2, 1)]],
  ]);
  expect(await playground.pixelsOf("fault")).toHaveLength(2);

  await playground.paste("POLYGON((0 0,\n4 x))");
  await expect(page.getByRole("status")).toContainText("Line 2, column 3");
  expect(await playground.rings()).toEqual([pointsOf("0 0,4 4,4 0,0 4,0 0")]);

  await page.mouse.dblclick(right, top);
  await playground.settle();
  await expect(page.getByRole("alert")).toBeEmpty();
  expect((await playground.results())("skeleton")).toHaveLength(1);
});

test("draw and edit by keyboard", async ({ playground, page }) => {
  await page.getByRole("button", { name: "New" }).focus();
  await playground.type("Enter");
  await playground.type("Space", "ArrowRight", "ArrowRight", "Space", "ArrowUp", "ArrowUp", "Space", "Enter");
  expect(await playground.rings()).toEqual([pointsOf("20 16,24 16,24 20,20 16")]);
  await page.getByRole("button", { name: "Move" }).focus();
  await playground.type("Enter", "p", "a", "ArrowLeft", "ArrowUp", "g");
  expect(await playground.rings()).toEqual([pointsOf("20 16,24 16,24 20,20 20,20 16")]);
  expect(await playground.pixelsOf("gable")).toHaveLength(1);
  await playground.plan.focus();
  await playground.type("Delete", "Control+z");
  await expect(page.locator("#selection")).toHaveText("Vertex 3 at (20, 20), before a gable");
});

test("a long run can be stopped", async ({ playground, page }) => {
  await playground.pick("Island of 2,000 vertices");
  // Some hundreds of bevels for each reflex corner make this take far longer than the test.
  await page.getByLabel("Count").fill("50");
  await page.getByLabel("Side").selectOption("both");
  await page.getByLabel("Mitre limit").fill("1.000001");
  await playground.press("Stop");
  await expect(page.getByRole("status")).toContainText("Stopped");
  await page.getByLabel("Mitre limit").fill("");
  await expect(page.locator("#times")).toContainText("2,000 vertices · skeleton");
});

test.describe("on a narrow screen", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("nothing overflows, and a tap makes a gable", async ({ playground, page }) => {
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const [left, bottom] = at(at(await playground.pixelsOf("outline"), 0), 0);
    await page.touchscreen.tap(left + 60, bottom + 10);
    await playground.settle();
    expect(await playground.pixelsOf("gable")).toHaveLength(1);
  });
});
