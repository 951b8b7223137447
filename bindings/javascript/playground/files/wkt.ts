// Reads polygons and lines in WKT, each perhaps after a name and a tab.

import type { Feature, Geometry } from "../../src/geojson.js";

const types = ["Polygon", "MultiPolygon", "LineString", "MultiLineString", "GeometryCollection"] as const;
const depths = { LineString: 1, MultiLineString: 2, Polygon: 2, MultiPolygon: 3 };
const deepestNesting = 100;

class Scanner {
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Takes what a sticky pattern matches after any white space. */
  take(pattern: RegExp): string | undefined {
    while (/\s/.test(this.#text.charAt(this.#at))) ++this.#at;
    pattern.lastIndex = this.#at;
    const found = pattern.exec(this.#text)?.[0];
    this.#at += found?.length ?? 0;
    return found;
  }

  expect(pattern: RegExp, wanted: string): string {
    return this.take(pattern) ?? this.fail(wanted);
  }

  fail(wanted: string): never {
    const lines = this.#text.slice(0, this.#at).split("\n");
    const column = (lines.at(-1)?.length ?? 0) + 1;
    throw new SyntaxError(`Line ${lines.length}, column ${column}: expected ${wanted}.`);
  }
}

const number = /[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?(?=[\s,)]|$)/iy;
const typeName = new RegExp(types.join("|"), "iy");

function readList<Item>(text: Scanner, readItem: () => Item): Item[] {
  if (text.take(/empty/iy)) return [];
  text.expect(/\(/y, "an opening bracket");
  const items = [readItem()];
  while (text.take(/,/y)) items.push(readItem());
  text.expect(/\)/y, "a comma or a closing bracket");
  return items;
}

function readCoordinates(text: Scanner, depth: number): unknown[] {
  if (depth > 0) return readList(text, () => readCoordinates(text, depth - 1));
  const position = [Number(text.expect(number, "a number")), Number(text.expect(number, "a second number"))];
  // Z and M are dropped.
  if (text.take(number)) text.take(number);
  return position;
}

function readGeometry(text: Scanner, nesting = 0): Geometry {
  const name = text.take(/linearring/iy) ? "linestring" : text.take(typeName)?.toLowerCase();
  const type =
    types.find((each) => each.toLowerCase() === name) ?? text.fail("a POLYGON, a LINESTRING or GeoJSON");
  text.take(/zm|z|m/iy);
  if (type !== "GeometryCollection")
    return { type, coordinates: readCoordinates(text, depths[type]) } as Geometry;
  if (nesting === deepestNesting) text.fail("fewer collections in collections");
  return { type, geometries: readList(text, () => readGeometry(text, nesting + 1)) };
}

export function readWkt(source: string): Feature[] {
  const text = new Scanner(source);
  const features: Feature[] = [];
  while (text.take(/$/y) === undefined) {
    const name = text.take(/[^\t\n]*\t(?=\s*(srid|polygon|multi|line|geometry))/iy)?.trim();
    if (name === undefined && text.take(/#.*/y)) continue;
    text.take(/srid=\d+;/iy);
    features.push({ type: "Feature", properties: name ? { name } : {}, geometry: readGeometry(text) });
  }
  return features;
}
