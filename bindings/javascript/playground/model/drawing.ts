// What the user has drawn or loaded. It is never changed in place, so undo only has to keep old values.

import type { Feature, Geometry, Position } from "../../src/geojson.js";
import type { Part as PlainPart } from "../../src/shape.js";

/** `gable` marks the edge that starts here. */
export type Vertex = readonly [x: number, y: number, gable?: boolean];

/** A ring does not repeat its first vertex. */
export interface Part {
  readonly kind: Exclude<PlainPart["kind"], "points">;
  readonly vertices: readonly Vertex[];
}

/** Polygons or lines, with the attributes of their feature. */
export interface Figure {
  readonly parts: readonly Part[];
  readonly id?: Feature["id"];
  readonly properties: Feature["properties"];
}

export interface Drawing {
  readonly figures: readonly Figure[];
  /** A ring that is not closed yet. */
  readonly draft: readonly Vertex[];
  readonly lonLat: boolean;
}

/** A vertex, or the edge that starts at it. */
export interface Handle {
  readonly figure: number;
  readonly part: number;
  readonly index: number;
}

export const emptyDrawing: Drawing = { figures: [], draft: [], lonLat: false };

export const isLines = (figure: Figure) => figure.parts[0]?.kind === "line";

export const hasGables = (figure: Figure) =>
  figure.parts.some((part) => part.vertices.some((each) => each[2]));

export function vertexAt({ figures }: Drawing, { figure, part, index }: Handle): Vertex | undefined {
  return figures[figure]?.parts[part]?.vertices[index];
}

/** The vertices in order, with the first again at the end of a ring. */
export function pathOf({ kind, vertices }: Part): readonly Vertex[] {
  return kind === "line" ? vertices : [...vertices, ...vertices.slice(0, 1)];
}

export function edgeAt({ figures }: Drawing, { figure, part, index }: Handle): readonly Vertex[] {
  const own = figures[figure]?.parts[part];
  return own ? pathOf(own).slice(index, index + 2) : [];
}

export const verticesOf = (figure: Figure) => figure.parts.flatMap((part) => part.vertices);

export function allVertices({ figures }: Drawing): Vertex[] {
  return figures.flatMap(verticesOf);
}

/** For each ring, one of two values for each of its edges. */
export function byGables(figure: Figure, atGable: number, elsewhere: number): number[][] {
  return figure.parts.map((part) => part.vertices.map((vertex) => (vertex[2] ? atGable : elsewhere)));
}

function geometryOf(figure: Figure): Geometry {
  const positionsOf = (part: Part) => pathOf(part).map((vertex) => [vertex[0], vertex[1]]);
  if (isLines(figure)) return { type: "MultiLineString", coordinates: figure.parts.map(positionsOf) };
  const coordinates: Position[][][] = [];
  for (const part of figure.parts) {
    if (part.kind === "outerRing") coordinates.push([]);
    coordinates.at(-1)?.push(positionsOf(part));
  }
  return { type: "MultiPolygon", coordinates };
}

export function featureOf(figure: Figure): Feature<Geometry> {
  return { type: "Feature", id: figure.id, properties: figure.properties, geometry: geometryOf(figure) };
}

export function nameOf({ id, properties }: Pick<Figure, "id" | "properties">): string | undefined {
  const name = properties?.name ?? id;
  return typeof name === "string" || typeof name === "number" ? String(name) : undefined;
}
