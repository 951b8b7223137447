// Checks a GeoJSON geometry, and brings it to the library's form.

import { RafterError, shown } from "./error.js";

export type Point = readonly [x: number, y: number];

/** The numbers of `rafter::part_kind`. Loose points travel as a line. */
const partKinds = { outerRing: 0, hole: 1, line: 2, points: 2 };

export interface Part {
  kind: keyof typeof partKinds;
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

function pointOf(value: unknown, path: string): Point {
  if (!isPoint(value)) throw notGeoJson(path, "an array of two numbers or more", value);
  return value;
}

function pointsOf(value: unknown, path: string): readonly Point[] {
  const points = itemsOf(value, path);
  const bad = points.findIndex((point) => !isPoint(point));
  if (bad >= 0) pointOf(points[bad], `${path}[${bad}]`);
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
    case "Point":
      return itemsOf(coordinates, at).length === 0
        ? []
        : [{ kind: "points", points: [pointOf(coordinates, at)] }];
    case "MultiPoint":
      return itemsOf(coordinates, at).length === 0
        ? []
        : [{ kind: "points", points: pointsOf(coordinates, at) }];
    case "GeometryCollection":
      if (depth === deepestNesting) throw new RafterError("invalid_geojson", "collections nest too deeply");
      return partsOfEach(geometries, `${path}.geometries`, (member, where) =>
        shapeOf(member, where, depth + 1),
      );
    default:
      throw notGeoJson(`${path}.type`, "a type of geometry", type);
  }
}

export const isPoints = (part: Part) => part.kind === "points";

export function requireEdges(shape: Shape): void {
  const point = shape.find(isPoints)?.points[0];
  if (!point) return;
  const [x, y] = point;
  const message = `the point (${x}, ${y}) lies on no edge; only offset takes points, and only by themselves`;
  throw new RafterError("lone_point", message, { place: [x, y] });
}

/** As `request::geometry` of native/wire.hpp reads it. */
export function encode(shape: Shape): Float64Array {
  const pointCount = shape.reduce((count, part) => count + part.points.length, 0);
  const numbers = new Float64Array(2 * (1 + shape.length + pointCount));
  let at = 0;
  numbers[at++] = pointCount;
  numbers[at++] = shape.length;
  for (const { kind, points } of shape) {
    numbers[at++] = partKinds[kind];
    numbers[at++] = points.length;
    for (const point of points) {
      numbers[at++] = point[0];
      numbers[at++] = point[1];
    }
  }
  return numbers;
}
