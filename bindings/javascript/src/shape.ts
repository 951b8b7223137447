// Checks a GeoJSON geometry, and brings it to the library's form.

import { RafterError, shown } from "./error.js";

export type Point = readonly [x: number, y: number];

/** In the order of `rafter::part_kind`. */
const partKinds = ["outerRing", "hole", "line"] as const;

export interface Part {
  kind: (typeof partKinds)[number];
  points: readonly Point[];
}

export type Shape = readonly Part[];

const deepestNesting = 100;

export function notGeoJson(path: string, wanted: string, found: unknown): RafterError {
  return new RafterError("invalid_geojson", `${path} must be ${wanted}, but is ${shown(found)}`);
}

export function membersOf(value: unknown, path: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw notGeoJson(path, "a GeoJSON object", value);
  }
  return value as Record<string, unknown>;
}

export function itemsOf(value: unknown, path: string): readonly unknown[] {
  if (!Array.isArray(value)) throw notGeoJson(path, "an array", value);
  return value;
}

export function isPoint(value: unknown): value is Point {
  return Array.isArray(value) && typeof value[0] === "number" && typeof value[1] === "number";
}

function pointsOf(value: unknown, path: string): readonly Point[] {
  const points = itemsOf(value, path);
  const bad = points.findIndex((point) => !isPoint(point));
  if (bad >= 0) throw notGeoJson(`${path}[${bad}]`, "an array of two numbers or more", points[bad]);
  return points as readonly Point[];
}

function partsOfEach(
  value: unknown,
  path: string,
  read: (item: unknown, path: string, k: number) => Shape,
): Shape {
  return Array.from(itemsOf(value, path), (item, k) => read(item, `${path}[${k}]`, k)).flat();
}

function lineOf(value: unknown, path: string): Shape {
  return [{ kind: "line", points: pointsOf(value, path) }];
}

function polygonOf(value: unknown, path: string): Shape {
  return partsOfEach(value, path, (ring, at, k) => [
    { kind: k === 0 ? "outerRing" : "hole", points: pointsOf(ring, at) },
  ]);
}

export function shapeOf(geometry: unknown, path = "geometry", depth = 0): Shape {
  const { type, coordinates, geometries } = membersOf(geometry, path);
  const at = `${path}.coordinates`;
  switch (type) {
    case "Polygon":
      return polygonOf(coordinates, at);
    case "MultiPolygon":
      return partsOfEach(coordinates, at, polygonOf);
    case "LineString":
      return itemsOf(coordinates, at).length === 0 ? [] : lineOf(coordinates, at);
    case "MultiLineString":
      return partsOfEach(coordinates, at, lineOf);
    case "GeometryCollection":
      if (depth === deepestNesting) throw new RafterError("invalid_geojson", "collections nest too deeply");
      return partsOfEach(geometries, `${path}.geometries`, (member, where) =>
        shapeOf(member, where, depth + 1),
      );
    default:
      throw notGeoJson(`${path}.type`, "a type of polygons or lines", type);
  }
}

/** As `request::geometry` of native/wire.hpp reads it. */
export function encode(shape: Shape): Float64Array {
  const pointCount = shape.reduce((count, part) => count + part.points.length, 0);
  const numbers = new Float64Array(2 * (1 + shape.length + pointCount));
  let at = 0;
  numbers[at++] = pointCount;
  numbers[at++] = shape.length;
  for (const { kind, points } of shape) {
    numbers[at++] = partKinds.indexOf(kind);
    numbers[at++] = points.length;
    for (const point of points) {
      numbers[at++] = point[0];
      numbers[at++] = point[1];
    }
  }
  return numbers;
}
