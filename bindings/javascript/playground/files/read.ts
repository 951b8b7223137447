// Turns WKT or GeoJSON into a drawing.

import { featuresOf } from "../../src/features.js";
import type { AnyFeature, GeoJson } from "../../src/geojson.js";
import { shapeOf, type Part as PlainPart } from "../../src/shape.js";
import { emptyDrawing, type Drawing, type Figure, type Part } from "../model/drawing.js";
import { looksLikeDegrees } from "../model/measures.js";
import { readWkt } from "./wkt.js";

export interface Reading {
  drawing: Drawing;
  /** What was left out, in words. */
  remark: string;
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

function partOf({ kind, points }: PlainPart): Part {
  if (kind === "points") throw new Error("it has points, which the playground does not take");
  const vertices = points.map(([x, y]) => [x, y] as const);
  const endless = vertices.find((vertex) => !vertex.every(Number.isFinite));
  if (endless) throw new RangeError(`the point (${endless.join(", ")}) is not finite`);
  const isClosed = kind !== "line" && vertices.length > 1 && String(vertices[0]) === String(vertices.at(-1));
  return { kind, vertices: isClosed ? vertices.slice(0, -1) : vertices };
}

function figureOf({ id, properties, geometry }: AnyFeature): Figure {
  const parts = shapeOf(geometry).map(partOf);
  if (new Set(parts.map((part) => part.kind === "line")).size > 1)
    throw new Error("it has both polygons and lines");
  if (parts.every((part) => part.vertices.length === 0)) throw new Error("it is empty");
  return { id, parts, properties: typeof properties === "object" ? { ...properties } : {} };
}

export function readFeatures(features: AnyFeature[]): Reading {
  const faults: string[] = [];
  const figures = features.flatMap((feature, index) => {
    try {
      return [figureOf(feature)];
    } catch (error) {
      faults.push(`Feature ${index}: ${messageOf(error)}.`);
      return [];
    }
  });
  if (figures.length === 0) throw new Error(faults[0] ?? "There are no polygons or lines.");
  const drawing = { ...emptyDrawing, figures };
  const remark = faults[0] ? `Left out ${faults.length} of ${features.length} features. ${faults[0]}` : "";
  return { drawing: { ...drawing, lonLat: looksLikeDegrees(drawing) }, remark };
}

export function readText(text: string): Reading {
  const isJson = text.trimStart().startsWith("{");
  return readFeatures(isJson ? featuresOf(JSON.parse(text.trim()) as GeoJson) : readWkt(text));
}

/** UTF-8, or UTF-16 with its mark, as Windows often saves text. */
export async function textOf(file: Blob): Promise<string> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8").decode(
    bytes,
  );
}
