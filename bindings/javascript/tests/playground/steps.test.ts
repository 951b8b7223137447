import { expect } from "@playwright/test";
import { at } from "../../src/at.js";
import { test } from "../support/playground.js";
import { pointsOf } from "../support/shapes.js";

test("step through the merges of a shape", async ({ playground, page }) => {
  const caption = page.getByRole("region", { name: "Steps" });
  await playground.paste("POLYGON((0 0,6 0,6 2,3 2,3 6,0 6))");
  await playground.press("Step by step");
  await expect(caption).toContainText(/Motorcycles.*1 track/);
  await playground.press("Next");
  expect(await playground.pixelsOf("slab")).toHaveLength(6);
  await playground.press("Next");
  await expect(caption).toContainText(/Cuts.*draw a hole/);

  for (const [index, [blue, green]] of pointsOf("1 1,1 2,1 1,1 2,3 3").entries()) {
    await playground.press("Next");
    await expect(caption).toContainText(
      new RegExp(`Merge ${index + 1} of 5 .* roof of ${String(blue)} .* roof of ${String(green)}`),
    );
  }

  // The last path parts the two halves of the roof, so it runs from one vertex to the opposite one.
  const corners = at(await playground.pixelsOf("outline"), 0).map(String);
  const path = (await playground.pixelsOf("splicingPath")).flat().map(String);
  expect(corners.slice(0, 6).filter((corner) => path.includes(corner))).toEqual([corners[0], corners[3]]);
  await playground.press("Next");
  await expect(caption).toContainText("The skeleton");
});

test("holes are cut, along either kind of line", async ({ playground, page }) => {
  await playground.pick("Three holes");
  await playground.press("Step by step");
  await page.getByRole("slider").fill("2");
  await playground.settle();
  const shortCuts = await playground.pixelsOf("cut");
  expect(shortCuts).toHaveLength(3);
  await page.getByLabel("median lines").check();
  await playground.settle();
  expect((await playground.pixelsOf("cut")).length).toBeGreaterThan(3);
});
