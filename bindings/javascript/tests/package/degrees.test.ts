import { expect, test } from "@playwright/test";
import { load } from "rafter-skeleton";
import { at } from "../../src/at.js";
import { refusalOf } from "../support/refusal.js";
import { box, collection, feature, polygon, volumeOf } from "../support/shapes.js";

const rafter = await load();
const lonLat = true;
/** Metres in a degree of longitude and of latitude on WGS 84, at 60 degrees from the equator. */
const [east, north] = [55_800.0, 111_412.3];

const along = (axis: number, positions: number[][]) => positions.map((position) => at(position, axis));

test("distances are metres, north and south of the equator", () => {
  for (const latitude of [60, -60]) {
    const corners = rafter.offset(box(0.002, 0.001, 10, latitude), -10, { lonLat }).coordinates.flat(2);
    expect((Math.min(...along(0, corners)) - 10) * east).toBeCloseTo(10, 2);
    expect((Math.min(...along(1, corners)) - latitude) * north).toBeCloseTo(10, 2);
  }
});

test("input vertices come back digit for digit, and times are metres", () => {
  const plot = box(0.004, 0.001, 11.1234567, 60.0001234);
  const skeleton = rafter.straightSkeleton(plot, { lonLat });
  expect(skeleton.facePolygons().map((face) => face?.coordinates[0]?.[0])).toEqual(
    plot.coordinates[0]?.slice(0, 4),
  );
  expect(skeleton.nodes.at(-1)).toBeCloseTo(0.0005 * north, 2);
  const inOneCall = rafter.offset(plot, -10, { lonLat }).coordinates.flat(3);
  expect(skeleton.offset(-10).coordinates.flat(3)).toEqual(inOneCall.map((each) => expect.closeTo(each, 10)));
});

test("a shape across the 180th meridian stays in one piece", () => {
  const strait = polygon("179.99 60,-179.99 60,-179.99 60.001,179.99 60.001");
  const longitudes = along(0, rafter.centreLines(strait, { lonLat, extend: true }).coordinates.flat());
  expect([Math.min(...longitudes), Math.max(...longitudes)]).toEqual([
    expect.closeTo(179.99, 6),
    expect.closeTo(180.01, 6),
  ]);
});

test("roofs share one origin, in metres", () => {
  const plot = (x: number) => feature(box(12 / east, 8 / north, x, 60), null);
  const mesh = rafter.roof(collection(plot(10), plot(10 + 100 / east)), {
    lonLat,
    wallHeight: 5,
    shape: "gabled",
  });
  expect(volumeOf(mesh)).toBeCloseTo(2 * 672, 1);
  expect(Math.max(...mesh.vertices)).toBeCloseTo(106, 2);
  expect(refusalOf(() => rafter.roof(collection(plot(10), plot(30)), { lonLat })).message).toMatch(
    /feature 1.*400 km/,
  );
});

test("errors are in degrees", () => {
  const { place, message } = refusalOf(() =>
    rafter.offset(polygon("10 60,10.002 60.002,10.002 60,10 60.002"), 1, { lonLat }),
  );
  expect(place).toEqual([expect.closeTo(10.001, 6), expect.closeTo(60.001, 6)]);
  expect(message).toContain(`(${place?.join(", ") ?? ""})`);
});

test("what no one projection holds is refused", () => {
  expect(refusalOf(() => rafter.offset(box(9, 9, 500_000), 1, { lonLat })).kind).toBe("invalid_coordinate");
  expect(refusalOf(() => rafter.offset(polygon("0 80,120 80,-120 80"), 1, { lonLat })).kind).toBe(
    "limit_exceeded",
  );
  expect(refusalOf(() => rafter.offset(box(1, 1, 0, 88), 500_000, { lonLat })).kind).toBe("limit_exceeded");
});
