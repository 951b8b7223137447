import { expect, test } from "@playwright/test";
import { load, surfaceNames, type RoofOptions } from "rafter-skeleton";
import { at } from "../../src/at.js";
import { box, collection, feature, polygon, volumeOf } from "../support/shapes.js";

const rafter = await load();
const house = box(12, 8);

test("roofs are closed solids of the right volume", () => {
  expect(volumeOf(rafter.roof(house, { wallHeight: 5 }))).toBeCloseTo(480 + 448 / 3);
  expect(volumeOf(rafter.roof(house, { wallHeight: 5, shape: "gabled" }))).toBeCloseTo(480 + 192);
  expect(volumeOf(rafter.roof(house, { pitches: [45, 90, 45, 90] }))).toBeCloseTo(192);
  expect(volumeOf(rafter.roof(house, { pitches: [45, 90, 45, 90], maxHeight: 2 }))).toBeCloseTo(144);
  expect(Math.min(...rafter.roof(house, { wallHeight: 5, pitches: 45, overhang: 0.5 }).vertices)).toBe(-0.5);
});

test("each shape and each option of a style reaches the library", () => {
  const volume = (style: RoofOptions) =>
    volumeOf(rafter.roof(house, { wallHeight: 5, roofHeight: 3, ...style }));
  const shapes = ["flat", "hipped", "gabled", "skillion", "pyramidal"] as const;
  expect(
    shapes.map((shape) => Math.round(volume({ shape, roofHeight: shape === "flat" ? undefined : 3 }))),
  ).toEqual([480, 592, 624, 624, 576]);
  const rising = (["hipped", "half-hipped", "gabled", "mansard", "gambrel"] as const).map((shape) =>
    volume({ shape }),
  );
  expect(rising).toEqual([...new Set(rising)].sort((a, b) => a - b));

  const tops = (style: RoofOptions, footprint = house) => {
    const { vertices } = rafter.roof(footprint, { wallHeight: 5, shape: "gabled", ...style });
    const corners = Array.from({ length: vertices.length / 3 }, (_, k) =>
      [...vertices.subarray(3 * k, 3 * k + 3)].map(Math.round),
    );
    const highest = Math.max(...corners.map((corner) => at(corner, 2)));
    return corners
      .filter((corner) => corner[2] === highest)
      .map((corner) => corner.join(" "))
      .sort();
  };
  expect(tops({ shape: "skillion", direction: 180, roofHeight: 3 })).toEqual(["0 8 8", "12 8 8"]);
  expect(tops({ ridgeAcross: true })).toEqual(["6 0 11", "6 8 11"]);
  expect(tops({ baseHeight: 2, pitch: 27 })).toEqual(["0 4 9", "12 4 9"]);
  expect(tops({ totalHeight: 20, eaves: 1 })).toContain("-1 4 20");
  const chimney = polygon("0 0,12 0,12 3.5,12.4 3.5,12.4 4.5,12 4.5,12 8,0 8");
  expect(tops({}, chimney)).not.toContain("12 4 9");
  expect(tops({ detail: 1.2 }, chimney)).toContain("12 4 9");
});

test("triangles name their surface and their edge", () => {
  const mesh = rafter.roof(house, { wallHeight: 5, pitches: [45, 90, 45, 45] });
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
