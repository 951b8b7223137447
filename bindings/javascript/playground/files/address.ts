// A small drawing and the options, in the fragment of the page's address, which no server sees.

import { featuresOf } from "../../src/features.js";
import type { GeoJson } from "../../src/geojson.js";
import { membersOf } from "../../src/shape.js";
import { allVertices, featureOf, vertexAt, type Drawing, type Handle } from "../model/drawing.js";
import { toggleGable } from "../model/edits.js";
import type { Fields } from "../model/settings.js";
import { readFeatures } from "./read.js";

/** Many programs that carry links cut longer ones. */
const longestFragment = 8000;

function gablesOf({ figures }: Drawing): number[][] {
  return figures.flatMap(({ parts }, figure) =>
    parts.flatMap(({ vertices }, part) =>
      vertices.flatMap((vertex, index) => (vertex[2] ? [[figure, part, index]] : [])),
    ),
  );
}

function withGables(drawing: Drawing, gables: unknown): Drawing {
  const handles = (gables as number[][]).map(([figure, part, index]) => ({ figure, part, index }) as Handle);
  return handles.filter((handle) => vertexAt(drawing, handle)).reduce(toggleGable, drawing);
}

/** Undefined if the drawing is too large. */
export function fragmentOf(drawing: Drawing, fields: Fields): string | undefined {
  if (drawing.figures.length === 0) return "";
  if (allVertices(drawing).length > longestFragment / 6) return undefined;
  const features = drawing.figures.map(featureOf);
  const state = {
    type: "FeatureCollection",
    features,
    gables: gablesOf(drawing),
    lonLat: drawing.lonLat,
    fields,
  };
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(state)), (byte) =>
    String.fromCharCode(byte),
  );
  // The alphabet for addresses, of RFC 4648.
  const fragment = btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return fragment.length <= longestFragment ? `#${fragment}` : undefined;
}

export function readFragment(fragment: string): { drawing: Drawing; fields: Fields } {
  const bytes = atob(fragment.slice(1).replaceAll("-", "+").replaceAll("_", "/"));
  const state: unknown = JSON.parse(
    new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))),
  );
  const { gables, lonLat, fields } = membersOf(state, "the address");
  const { drawing } = readFeatures(featuresOf(state as GeoJson));
  return {
    drawing: { ...withGables(drawing, gables), lonLat: lonLat === true },
    fields: membersOf(fields, "fields"),
  };
}
