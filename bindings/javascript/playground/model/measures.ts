import { at } from "../../src/at.js";
import type { Point } from "../../src/shape.js";
import {
  allVertices,
  isLines,
  pathOf,
  verticesOf,
  type Drawing,
  type Figure,
  type Part,
  type Vertex,
} from "./drawing.js";

const metresInDegree = 111_200;
const degreesInRegion = 1;

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

export function boxOf(vertices: readonly Vertex[]): Box | undefined {
  if (vertices.length === 0) return undefined;
  const box = { left: Infinity, bottom: Infinity, right: -Infinity, top: -Infinity };
  for (const [x, y] of vertices) {
    [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
    [box.bottom, box.top] = [Math.min(box.bottom, y), Math.max(box.top, y)];
  }
  return box;
}

/** The length of a unit of x over that of a unit of y. */
export function aspectAt(y: number, lonLat: boolean): number {
  return lonLat ? Math.max(Math.cos((y * Math.PI) / 180), 0.01) : 1;
}

/** A file in degrees can hold towns that are too far apart for one view or one mesh. */
export function isNear(figure: Figure, [x, y]: Vertex, lonLat: boolean): boolean {
  const box = lonLat && boxOf(verticesOf(figure));
  if (!box) return true;
  const [middleX, middleY] = middleOf(box);
  return Math.hypot(aspectAt(y, true) * (middleX - x), middleY - y) < degreesInRegion;
}

export const middleOf = ({ left, bottom, right, top }: Box): Point => [
  left / 2 + right / 2,
  bottom / 2 + top / 2,
];

/** The figure, and those that are near it. */
export function regionOf({ figures, lonLat }: Drawing, figure: Figure): Figure[] {
  const box = boxOf(verticesOf(figure));
  return box ? figures.filter((other) => isNear(other, middleOf(box), lonLat)) : [];
}

/** Positive if the ring runs counter-clockwise. */
export function signedArea({ vertices }: Part): number {
  const [x, y] = vertices[0] ?? [0, 0];
  return vertices.reduce((area, to, k) => {
    const from = vertices[k - 1] ?? to;
    return area + ((from[0] - x) * (to[1] - y) - (from[1] - y) * (to[0] - x)) / 2;
  }, 0);
}

function measure(figure: Figure, lonLat: boolean): { area: number; length: number; edgeCount: number } {
  const total = { area: 0, length: 0, edgeCount: 0 };
  for (const part of figure.parts) {
    const path = pathOf(part);
    const aspect = aspectAt(path[0]?.[1] ?? 0, lonLat);
    for (let k = 1; k < path.length; ++k) {
      const [from, to] = [at(path, k - 1), at(path, k)];
      total.length += Math.hypot(aspect * (to[0] - from[0]), to[1] - from[1]);
      ++total.edgeCount;
    }
    total.area += (part.kind === "hole" ? -aspect : aspect) * Math.abs(signedArea(part));
  }
  return total;
}

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? 0;
}

/** About how wide the figures are, in the unit of lengths. */
export function typicalWidth({ figures, lonLat }: Drawing): number {
  const widths = figures.map((figure) => {
    const { area, length, edgeCount } = measure(figure, lonLat);
    return isLines(figure) ? length / edgeCount / 3 : (2 * area) / length;
  });
  return median(widths.filter((width) => width > 0)) * (lonLat ? metresInDegree : 1) || 5;
}

/** Whether the coordinates could be degrees, and the edges are too short to be anything else. */
export function looksLikeDegrees(drawing: Drawing): boolean {
  const edges = drawing.figures
    .map((figure) => measure(figure, false))
    .map((each) => each.length / each.edgeCount);
  const vertices = allVertices(drawing);
  return (
    median(edges) < 0.1 &&
    vertices.every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90) &&
    vertices.some(([x, y]) => Math.hypot(x, y) > 2)
  );
}
