// The package against the native program, which is PROGRAM or else build/rafter of the repository.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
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

/** The C libraries round functions such as `hypot` and `tan` differently. */
function isClose(own: unknown, native: unknown): boolean {
  if (Array.isArray(own) && Array.isArray(native)) {
    return own.length === native.length && own.every((item, k) => isClose(item, native[k]));
  }
  return own === native || Math.abs(Number(own) - Number(native)) <= 1e-9 + 1e-13 * Math.abs(Number(native));
}

/** Both are nested lists of numbers, one for each geometry that is not refused. */
function compare(name: string, own: unknown[], native: unknown[]): void {
  const differing = own.flatMap((each, k) => (isClose(each, native[k]) ? [] : [k]));
  const same = own.filter((each, k) => JSON.stringify(each) === JSON.stringify(native[k])).length;
  console.log(
    `${name}: of ${native.length}, ${same} have the same digits, and ${differing.length} differ by more than rounding`,
  );
  expect.soft({ count: own.length, differing }, name).toEqual({ count: native.length, differing: [] });
}

/** Diagonals and the order of vertices may differ, so this has sorted coordinates and the volume in few digits. */
function summaryOf(solid: Pick<Mesh, "vertices" | "triangles">): unknown[] {
  const axes = [0, 1, 2].map((axis) => [...solid.vertices.filter((_, k) => k % 3 === axis).sort()]);
  return [axes, solid.triangles.length, Math.fround(volumeOf(solid))];
}

for (const file of process.env.INPUTS?.split(delimiter) ?? []) {
  test(`the native results on ${basename(file)}`, () => {
    const text = readFileSync(file, "utf8");
    const features = readWkt(text);
    const skeletons = linesOf<{ nodes: (number | null)[][]; faces: number[][] }>(
      "skeleton --format json",
      text,
    );
    compare(
      "skeleton",
      accepted(features, (each) => rafter.straightSkeleton(each)).map(({ nodes, faces }) => [
        [...nodes],
        faces,
      ]),
      skeletons.map(({ nodes, faces }) => [nodes.flat().map((value) => value ?? Infinity), faces]),
    );
    type Result = Feature<{ coordinates: unknown } | null>;
    const coordinatesOf = (results: Result[]) => results.map(({ geometry }) => geometry?.coordinates);
    const geometries: [string, (each: Feature) => Result][] = [
      ["offset -d -0.5 --mitre-limit 5", (each) => rafter.offset(each, -0.5)],
      ["offset -d 0.5 --mitre-limit 5", (each) => rafter.offset(each, 0.5)],
      ["centre-line --tidy --extend", (each) => rafter.centreLines(each, { extend: true, timeAsZ: true })],
    ];
    for (const [words, call] of geometries) {
      compare(
        words,
        coordinatesOf(accepted(features, call)),
        coordinatesOf(linesOf(`${words} --format geojsonl`, text)),
      );
    }
    for (const shape of ["hipped", "gabled"] as const) {
      const words = `roof --wall-height 5${shape === "hipped" ? "" : ` --shape ${shape}`}`;
      const own = accepted(features, (each) => rafter.roof(each, { shape, wallHeight: 5 }));
      compare(words, own.map(summaryOf), meshesOf(runProgram(`${words} --format obj`, text)).map(summaryOf));
    }
  });
}
