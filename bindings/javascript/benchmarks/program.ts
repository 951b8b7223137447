// The package against the native program, which is PROGRAM or else build/rafter of the repository.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { expect, test } from "@playwright/test";
import { load, RafterError, type Feature, type Mesh } from "rafter-skeleton";
import { readWkt } from "../playground/files/wkt.js";
import { at } from "../src/at.js";
import { feature, polygon, seeded, volumeOf } from "../tests/support/shapes.js";

const rafter = await load();
const program = process.env.PROGRAM ?? join(import.meta.dirname, "../../../build/rafter");

function runProgram(words: string, input: string): string {
  const run = spawnSync(program, [...words.split(" "), "-", "--threads", "1"], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (run.error) throw run.error;
  return run.stdout;
}

/** A closed shore whose radius strays at every scale. */
function coast(count: number): Feature {
  const random = seeded(1);
  const waves = Array.from({ length: 44 }, (_, k) => ({
    turns: Math.round(2 * 1.27 ** k),
    phase: 7 * random(),
  }));
  const points = Array.from({ length: count }, (_, k) => {
    const angle = (2 * Math.PI * k) / count;
    const radius = waves.reduce(
      (sum, { turns, phase }) => sum + (0.15 * Math.sin(turns * angle + phase)) / turns,
      1,
    );
    return [1e5 * radius * Math.cos(angle), 1e5 * radius * Math.sin(angle)];
  });
  return feature(polygon(points), {});
}

test("the skeleton of a coast of 100,000 vertices, or of the WKT file COAST", () => {
  const input = process.env.COAST ? at(readWkt(readFileSync(process.env.COAST, "utf8")), 0) : coast(100_000);
  const text = JSON.stringify(input);
  const [native, own]: [number[], number[]] = [[], []];
  for (let round = 0; round < 15; ++round) {
    native.push(
      1000 * (JSON.parse(runProgram("skeleton --format stats", text)) as { seconds: number }).seconds,
    );
    const start = performance.now();
    rafter.straightSkeleton(input);
    own.push(performance.now() - start);
  }
  const [best, nativeBest] = [Math.min(...own), Math.min(...native)];
  console.log(
    `native ${nativeBest.toFixed(0)} ms, package ${best.toFixed(0)} ms, its first call ${at(own, 0).toFixed(0)} ms`,
  );
  console.log(`${(best / nativeBest).toFixed(2)} times the native time`);
  expect(best / nativeBest).toBeLessThan(2.5);
});

/** The results for the features that are not refused. */
function accepted<Result>(features: Feature[], call: (each: Feature) => Result): Result[] {
  return features.flatMap((each) => {
    try {
      return [call(each)];
    } catch (error) {
      if (error instanceof RafterError) return [];
      throw error;
    }
  });
}

function linesOf<Line>(words: string, text: string): Line[] {
  const lines = runProgram(words, text).split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line) as Line & { error?: string }).filter((line) => !line.error);
}

function meshesOf(obj: string): Pick<Mesh, "vertices" | "triangles">[] {
  let first = 1;
  return obj
    .split(/^o /m)
    .slice(1)
    .map((object) => {
      const numbers = (pattern: RegExp) =>
        Array.from(object.matchAll(pattern), (row) => at(row, 1).split(" ").map(Number)).flat();
      const vertices = new Float64Array(numbers(/^v (.*)/gm));
      const triangles = new Uint32Array(numbers(/^f (.*)/gm).map((corner) => corner - first));
      first += vertices.length / 3;
      return { vertices, triangles };
    });
}

/** Diagonals may differ, since they come from the sorting of each C++ library. */
function isSameSolid(own: Pick<Mesh, "vertices" | "triangles">, native: typeof own): boolean {
  const corners = ({ vertices }: typeof own) =>
    Array.from({ length: vertices.length / 3 }, (_, k) => vertices.subarray(3 * k, 3 * k + 3).join()).sort();
  const gap = Math.abs(volumeOf(own) - volumeOf(native));
  return isDeepStrictEqual(corners(own), corners(native)) && gap <= 1e-6 * Math.abs(volumeOf(native));
}

function compare<Own, Native>(
  name: string,
  own: Own[],
  native: Native[],
  isSame: (a: Own, b: Native) => boolean,
): void {
  const others = own.flatMap((each, k) => (k < native.length && isSame(each, at(native, k)) ? [] : [k]));
  console.log(`${name}: ${own.length - others.length} of ${native.length} are the same`);
  expect.soft({ count: own.length, others }, name).toEqual({ count: native.length, others: [] });
}

const isSameJson = (own: unknown, native: unknown) => JSON.stringify(own) === JSON.stringify(native);

for (const file of process.env.INPUTS?.split(delimiter) ?? []) {
  test(`the native results on ${basename(file)}`, () => {
    const text = readFileSync(file, "utf8");
    const features = readWkt(text);
    compare(
      "skeletons",
      accepted(features, (each) => rafter.straightSkeleton(each)),
      linesOf<{ nodes: number[][]; faces: number[][] }>("skeleton --format json", text),
      (own, native) => isSameJson([[...own.nodes], own.faces], [native.nodes.flat(), native.faces]),
    );
    const geometries: [string, (each: Feature) => Feature][] = [
      ["offset -d -0.5 --mitre-limit 5", (each) => rafter.offset(each, -0.5)],
      ["offset -d 0.5 --mitre-limit 5", (each) => rafter.offset(each, 0.5)],
      ["centre-line --tidy --extend", (each) => rafter.centreLines(each, { extend: true, timeAsZ: true })],
    ];
    for (const [words, call] of geometries) {
      const native = linesOf<Feature>(`${words} --format geojsonl`, text);
      compare(words, accepted(features, call), native, (a, b) => isSameJson(a.geometry, b.geometry));
    }
    for (const [flags, shape] of [
      ["", "hipped"],
      [" --gables", "gabled"],
    ] as const) {
      const own = accepted(features, (each) => rafter.roof(each, { shape, wallHeight: 5 }));
      compare(
        `${shape} roofs`,
        own,
        meshesOf(runProgram(`roof --wall-height 5 --format obj${flags}`, text)),
        isSameSolid,
      );
    }
  });
}
