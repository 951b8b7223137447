import { expect } from "@playwright/test";
import { validateBytes } from "gltf-validator";
import { test } from "../support/playground.js";
import { bowTie, box, collection, feature } from "../support/shapes.js";

const markup = '<img src="x" onerror="throw 1">';

test("drop a file in degrees, and download it in each format", async ({ playground, page }) => {
  const house = (name: string, longitude: number) => feature(box(0.0002, 0.0001, longitude, 48), { name });
  const well = feature({ type: "Point", coordinates: [11, 48] }, { name: "well" });
  await playground.drop(
    "town.geojson",
    JSON.stringify({ ...collection(), features: [house(markup, 11), house("b", 11.001), well] }),
  );
  await expect(page.getByRole("status")).toContainText("Left out 1 of 3");
  await playground.settle();
  await expect(page.getByLabel("Degrees")).toBeChecked();

  const skeletons = (await playground.results())("skeleton");
  expect(skeletons.map((each) => each.properties.name)).toEqual([markup, "b"]);
  expect(skeletons[0]?.geometry.coordinates.flat()).toContainEqual([11, 48]);

  const ridgeCount = (svg: string) =>
    new DOMParser()
      .parseFromString(svg, "image/svg+xml")
      .querySelector(".ridge path")
      ?.getAttribute("d")
      ?.match(/M/g)?.length;
  expect(await page.evaluate(ridgeCount, String(await playground.download("SVG")))).toBe(10);

  const model = await playground.download("glTF");
  const { issues, info } = await validateBytes(new Uint8Array(model));
  expect(issues.messages.filter((message) => message.severity < 2)).toEqual([]);
  expect(info.totalTriangleCount).toBe(2 * 16);
  expect(String(model)).toContain(JSON.stringify(markup));
});

test("of towns far apart, one is shown", async ({ playground, page }) => {
  const houses = [11, 11.001, -70].map((longitude) => feature(box(0.0002, 0.0001, longitude, 48), null));
  await playground.drop("towns.geojson", JSON.stringify(collection(...houses)));
  await expect(page.locator("#space-note")).toContainText("far from here");
  await expect(page.getByRole("alert")).toBeEmpty();
  expect(
    (await validateBytes(new Uint8Array(await playground.download("glTF")))).info.totalTriangleCount,
  ).toBe(2 * 16);
});

test("WKT may have names, comments, heights and several geometries", async ({ playground }) => {
  await playground.paste(
    "# plots\nyard\tSRID=25832;polygon z ((0 0 1,4 0 1,\n0 4 1))\nLINEARRING(5 0,9 0,9 4,5 0)",
  );
  const inputs = (await playground.results())("input");
  expect(inputs.map(({ properties, geometry }) => [properties.name, geometry.coordinates.flat(3)])).toEqual([
    ["yard", [0, 0, 4, 0, 0, 4, 0, 0]],
    [undefined, [5, 0, 9, 0, 9, 4, 5, 0]],
  ]);
});

test("names from a file stay text", async ({ playground, page }) => {
  await playground.drop("bad.geojson", JSON.stringify(feature(bowTie, { name: markup })));
  await expect(page.getByRole("alert")).toContainText(markup);
  await playground.drop(markup, "{ not json");
  await expect(page.getByRole("status")).toContainText(`${markup} could not be read`);
  await expect(page.locator("img")).toHaveCount(0);
});

test("every sample is valid", async ({ playground, page }) => {
  const titles = await page.getByLabel("Sample").locator("option:enabled").allTextContents();
  expect(titles.length).toBeGreaterThan(5);
  for (const title of titles) {
    await playground.pick(title);
    await expect(page.locator("#times")).toContainText("skeleton");
    await expect(page.locator(".messages")).toHaveText("");
  }
});
