import { expect, test } from "@playwright/test";
import { load, surfaceNames } from "rafter-skeleton";
import { at } from "../../src/at.js";
import { box, collection, feature, volumeOf } from "../support/shapes.js";

const rafter = await load();
const house = box(12, 8);

test("roofs are closed solids of the right volume", () => {
  expect(volumeOf(rafter.roof(house, { wallHeight: 5 }))).toBeCloseTo(480 + 448 / 3);
  expect(volumeOf(rafter.roof(house, { wallHeight: 5, shape: "gabled" }))).toBeCloseTo(480 + 192);
  expect(volumeOf(rafter.roof(house, { pitch: [45, 90, 45, 90] }))).toBeCloseTo(192);
  expect(volumeOf(rafter.roof(house, { pitch: [45, 90, 45, 90], maxHeight: 2 }))).toBeCloseTo(144);
  expect(Math.min(...rafter.roof(house, { wallHeight: 5, overhang: 0.5 }).vertices)).toBe(-0.5);
});

test("triangles name their surface and their edge", () => {
  const mesh = rafter.roof(house, { wallHeight: 5, pitch: [45, 90, 45, 45] });
  const edgesOf = (name: string) =>
    new Set(mesh.triangleEdges.filter((_, k) => surfaceNames[at(mesh.surfaces, k)] === name));
  expect(edgesOf("gable")).toEqual(new Set([1]));
  expect(edgesOf("slope")).toEqual(new Set([0, 2, 3]));
  expect(edgesOf("floor")).toEqual(new Set([-1]));
});

test("a town is one mesh, in which each feature has its share", () => {
  const town = collection(
    feature(house, { height: 5 }),
    { ...feature(box(12, 8, 20), { height: 0 }), geometry: null },
    feature(box(12, 8, 40), { height: 10 }),
  );
  const mesh = rafter.roof(town, { wallHeight: ({ properties }) => properties.height, shape: "gabled" });
  const volumes = mesh.buildings.map(({ firstTriangle, triangleCount }) =>
    volumeOf({
      ...mesh,
      triangles: mesh.triangles.subarray(3 * firstTriangle, 3 * (firstTriangle + triangleCount)),
    }),
  );
  expect(volumes).toEqual([expect.closeTo(672), 0, expect.closeTo(1152)]);
  expect(mesh.buildings.map((each) => each.feature)).toEqual(town.features);
  expect(mesh.vertices[3 * at(mesh.buildings, 2).firstVertex]).toBeGreaterThanOrEqual(40);
});

test("coordinates move only if an origin is given", () => {
  const far = box(12, 8, 500_000, 5_000_000);
  expect(Math.max(...rafter.roof(far).vertices)).toBe(5_000_008);
  expect(Math.max(...rafter.roof(far, { origin: [500_000, 5_000_000] }).vertices)).toBe(12);
  const centred = rafter.roof(far, { origin: "auto" });
  expect([centred.origin, Math.max(...centred.vertices)]).toEqual([[500_006, 5_000_004], 6]);
});
