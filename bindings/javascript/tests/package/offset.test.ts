import { expect, test } from "@playwright/test";
import type { FeatureCollection, LineString, MultiPolygon } from "geojson";
import { load, roundCorners } from "rafter-skeleton";
import { areaOf, box, collection, feature, pointsOf, polygon } from "../support/shapes.js";

const rafter = await load();
const line: LineString = { type: "LineString", coordinates: pointsOf("0 0,10 0") };

test("an offset grows and shrinks, and keeps holes", () => {
  const yard = polygon("0 0,10 0,10 10,0 10", "4 4,6 4,6 6,4 6");
  expect(areaOf(rafter.offset(yard, -1))).toBe(64 - 16);
  expect(areaOf(rafter.offset(yard, 1))).toBe(144);
  expect(rafter.offset(yard, -3)).toEqual({ type: "MultiPolygon", coordinates: [] });
});

test("corners have a mitre limit of 5, and can be round", () => {
  const spike = polygon("0 -1,100 0,0 1");
  const reach = (shape: MultiPolygon) => Math.max(...shape.coordinates.flat(3));
  expect(reach(rafter.offset(spike, 1))).toBeLessThanOrEqual(105);
  expect(reach(rafter.offset(spike, 1, { mitreLimit: Infinity }))).toBeCloseTo(200, 1);
  expect(areaOf(rafter.offset(box(2, 2), 1, { mitreLimit: roundCorners }))).toBeCloseTo(12 + Math.PI, 1);
});

test("lines get bands, with flat ends or on one side", () => {
  expect(areaOf(rafter.offset(line, 1))).toBe(24);
  expect(areaOf(rafter.offset(line, 1, { flatEnds: true }))).toBe(20);
  const heights = rafter
    .offset(line, 1, { lineSide: "right" })
    .coordinates.flat(2)
    .map(([, y]) => y);
  expect(new Set(heights)).toEqual(new Set([0, -1]));
});

test("points grow into squares, which merge", () => {
  expect(areaOf(rafter.offset({ type: "Point", coordinates: [3, 4] }, 1))).toBe(4);
  expect(areaOf(rafter.offset({ type: "MultiPoint", coordinates: pointsOf("0 0,1 0") }, 1))).toBe(6);
});

test("a setback keeps each edge's distance, round the corners too", () => {
  expect(areaOf(rafter.setback(box(10, 6), [3, 1, 0.5, 0]))).toBe(9 * 2.5);
  const ell = polygon("0 0,8 0,8 4,4 4,4 8,0 8");
  expect(areaOf(rafter.setback(ell, 1))).toBeCloseTo(21 - Math.PI / 4, 1);
  expect(areaOf(rafter.setback(ell, 1, { mitreLimit: 2 }))).toBe(20);
});

test("speeds come as one number, a list, or a list for each ring", () => {
  expect(areaOf(rafter.offset(box(10, 6), -1, { speeds: 2 }))).toBe(6 * 2);
  expect(areaOf(rafter.offset(box(10, 6), -1, { speeds: [3, 1, 0.5, 0] }))).toBe(9 * 2.5);
  expect(areaOf(rafter.offset(box(10, 6), -1, { speeds: [[3, 1, 0.5, 0]] }))).toBe(9 * 2.5);
});

test("a collection keeps its members, loses its boxes, and is left alone", () => {
  const plot = { ...feature(box(10, 6), { setback: 2 }), id: "a", bbox: [0, 0, 10, 6], title: "kept" };
  const input = { ...collection(feature(null, { setback: 1 })), name: "plots", bbox: [0, 0, 10, 6] };
  const plots = { ...input, features: [plot, ...input.features] };
  const before = structuredClone(plots);
  const result: FeatureCollection<MultiPolygon | null> = rafter.offset(
    plots,
    (each) => -each.properties.setback,
  );
  expect(result).toStrictEqual({
    type: "FeatureCollection",
    name: "plots",
    features: [
      { ...feature(rafter.offset(box(10, 6), -2), { setback: 2 }), id: "a", title: "kept" },
      feature(null, { setback: 1 }),
    ],
  });
  expect(plots).toEqual(before);
});

test("a geometry collection is one shape, and heights are ignored", () => {
  const geometries = [box(2, 2), polygon("3 0 7,5 0 7,5 2 8,3 2 9")];
  expect(areaOf(rafter.offset({ type: "GeometryCollection", geometries }, 1))).toBe(7 * 4);
});

test("empty geometries give empty results", () => {
  for (const type of ["Polygon", "MultiPolygon", "LineString", "MultiLineString"] as const) {
    const empty = { type, coordinates: [] };
    expect(rafter.offset(empty, 1).coordinates).toEqual([]);
    expect(rafter.centreLines(empty).coordinates).toEqual([]);
    expect(rafter.straightSkeleton(empty).faces).toEqual([]);
    expect(rafter.roof(empty).triangles).toHaveLength(0);
  }
});
