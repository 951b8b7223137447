import { expect, test } from "@playwright/test";
import { load, type ErrorKind, type RafterError } from "rafter-skeleton";
import { refusalOf } from "../support/refusal.js";
import { areaOf, bowTie, box, collection, feature, polygon } from "../support/shapes.js";

const rafter = await load();
const plot = box(4, 4);
/** As from JavaScript, where nothing checks types. */
const offset = rafter.offset as (...given: unknown[]) => unknown;

test("an error has its kind, place and edges", () => {
  const { name, kind, place, edges, message } = refusalOf(() => rafter.straightSkeleton(bowTie));
  expect({ name, kind, place }).toEqual({ name: "RafterError", kind: "crossing_edges", place: [2, 2] });
  expect(edges.map((edge) => [edge.part, edge.index]).sort()).toEqual([
    [0, 0],
    [0, 2],
  ]);
  expect(message).toContain("(2, 2)");
});

const refusals: [ErrorKind, RegExp, () => unknown][] = [
  ["misplaced_ring", /ring 1/, () => offset(polygon("0 0,4 0,0 4", "7 7,8 7,7 8"), 1)],
  ["degenerate_ring", /ring 0/, () => offset(polygon("0 0,0 0,0 0"), 1)],
  ["lone_point", /\(1, 2\)/, () => offset({ type: "LineString", coordinates: [[1, 2]] }, 1)],
  ["invalid_coordinate", /ring 0/, () => offset(polygon("0 0,4 NaN,0 4"), 1)],
  ["invalid_speed", /edge 1/, () => offset(plot, 1, { speeds: [1, -1, 1, 1] })],
  ["wrong_speed_count", /2 speeds for 4 edges/, () => offset(plot, 1, { speeds: [1, 1] })],
  ["roof_never_closes", /edge/, () => rafter.roof(plot, { pitches: [90, 90, 90, 90] })],
  ["invalid_argument", /pitch/, () => rafter.roof(plot, { pitch: 120 })],
  [
    "invalid_argument",
    /polygons/,
    () =>
      rafter.roof({
        type: "LineString",
        coordinates: [
          [0, 0],
          [1, 1],
        ],
      }),
  ],
  ["invalid_argument", /distance must be a number, but is "1"/, () => offset(plot, "1")],
  ["invalid_argument", /distance must be a number, but is undefined/, () => offset(plot)],
  ["invalid_argument", /distance/, () => offset(plot, NaN)],
  ["invalid_argument", /no option "miterLimit".*mitreLimit/, () => offset(plot, 1, { miterLimit: 2 })],
  ["invalid_argument", /lineSide must be one of/, () => offset(plot, 1, { lineSide: "up" })],
  ["invalid_argument", /speeds must be/, () => offset(plot, 1, { speeds: [1, "1", 1, 1] })],
  ["invalid_argument", /pitches takes no shape/, () => rafter.roof(plot, { pitches: 45, shape: "gabled" })],
  ["invalid_argument", /overhang needs pitches/, () => rafter.roof(plot, { overhang: 1 })],
  ["lone_point", /only offset/, () => rafter.centreLines({ type: "Point", coordinates: [1, 2] })],
  ["wrong_speed_count", /2 setbacks/, () => rafter.setback(plot, [1, 1])],
  ["invalid_argument", /origin must be/, () => rafter.roof(plot, { origin: [NaN, 0] })],
  ["invalid_geojson", /the input must be/, () => offset(JSON.stringify(plot), 1)],
  ["invalid_geojson", /geometry\.type .* "Circle"/, () => offset({ type: "Circle" }, 1)],
  [
    "invalid_geojson",
    /coordinates\[0\]\[1\]/,
    () =>
      offset(
        {
          type: "Polygon",
          coordinates: [
            [
              [0, 0],
              [null, 1],
            ],
          ],
        },
        1,
      ),
  ],
  [
    "invalid_geojson",
    /features\[0\]\.type/,
    () => offset({ type: "FeatureCollection", features: [plot] }, 1),
  ],
];

for (const [kind, message, call] of refusals) {
  test(`${kind} says ${String(message)}, and leaves the module usable`, () => {
    const error = refusalOf(call);
    expect(error.kind).toBe(kind);
    expect(error.message).toMatch(message);
    expect(areaOf(rafter.offset(plot, 1))).toBe(36);
  });
}

test("a collection that holds itself is refused", () => {
  const loop = { type: "GeometryCollection", geometries: [] as unknown[] };
  loop.geometries.push(loop);
  expect(refusalOf(() => offset(loop, 1)).kind).toBe("invalid_geojson");
});

test("an error names its feature, and onInvalid lets the others through", () => {
  const plots = collection(feature(plot, null), feature(bowTie, null), feature(plot, null));
  expect(refusalOf(() => rafter.offset(plots, 1)).message).toMatch(/^feature 1: /);
  const errors: RafterError[] = [];
  const options = { onInvalid: (error: RafterError) => errors.push(error) };
  expect(rafter.offset(plots, 1, options).features.map((each) => areaOf(each.geometry))).toEqual([36, 0, 36]);
  expect(rafter.straightSkeleton(plots, options).map((each) => each.faces.length)).toEqual([4, 0, 4]);
  expect(rafter.roof(plots, options).buildings.map((each) => each.triangleCount)).toEqual([6, 0, 6]);
  expect(errors.map((error) => error.featureIndex)).toEqual([1, 1, 1]);
});

test("a module that does not load says so", async () => {
  await expect(load({ wasm: new URL("missing.wasm", import.meta.url) })).rejects.toThrow(/missing\.wasm/);
  await expect(load({ wasm: new Uint8Array(8) })).rejects.toThrow(/did not load/);
});
