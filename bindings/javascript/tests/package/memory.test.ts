import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { load } from "rafter-skeleton";
import { refusalOf } from "../support/refusal.js";
import { areaOf, bowTie, box, seeded, star } from "../support/shapes.js";

const wasm = readFileSync(new URL("../../dist/rafter.wasm", import.meta.url));

/** The package hides its instance, so this looks on while it is made, and can replace some of its exports. */
async function loadWatched(replaced = {}) {
  const { instantiate } = WebAssembly;
  let memory: WebAssembly.Memory | undefined;
  const watch = async (module: WebAssembly.Module, imports: WebAssembly.Imports) => {
    const { exports } = await instantiate(module, imports);
    memory = exports.memory as WebAssembly.Memory;
    return { exports: { ...exports, ...replaced } };
  };
  Object.assign(WebAssembly, { instantiate: watch });
  const rafter = await load({ wasm }).finally(() => Object.assign(WebAssembly, { instantiate }));
  if (!memory) throw new Error("no instance was made");
  return { rafter, memory };
}

test("the module is under 500 kB gzipped", () => {
  expect(gzipSync(wasm).length).toBeLessThan(500_000);
});

test("memory does not grow over 100,000 calls, errors among them", async () => {
  const { rafter, memory } = await loadWatched();
  const random = seeded(7);
  const shapes = Array.from({ length: 20 }, (_, k) => star(4 + (k % 5), random));
  let refused = 0;
  const onInvalid = () => ++refused;
  const run = (rounds: number) => {
    for (const shape of Array.from({ length: rounds }, () => shapes).flat()) {
      rafter.straightSkeleton(shape).offset(-1);
      rafter.offset(shape, -1);
      rafter.centreLines(shape);
      rafter.roof(shape, { shape: "gabled" });
      rafter.offset(bowTie, 1, { onInvalid });
    }
  };
  setFlagsFromString("--expose-gc");
  const heapSize = () => {
    runInNewContext("gc()");
    return process.memoryUsage().heapUsed;
  };
  run(10);
  const [module, heap] = [memory.buffer.byteLength, heapSize()];
  run(1000);
  expect(refused).toBe(20_200);
  expect(memory.buffer.byteLength).toBe(module);
  expect(heapSize() - heap).toBeLessThan(1_000_000);
});

test("running out of memory is an error, and leaves the module usable", async () => {
  const { rafter, memory } = await loadWatched();
  expect(areaOf(rafter.offset(box(4, 4), 1))).toBe(36);
  // Pages that are taken from outside are never touched, and the module's allocator cannot have them.
  memory.grow(2 ** 16 - 64 - memory.buffer.byteLength / 2 ** 16);
  expect(refusalOf(() => rafter.offset(star(50_000, seeded(3)), -1)).kind).toBe("out_of_memory");
  // This one needs the pages at the top, whose addresses are negative as 32-bit numbers.
  expect(rafter.straightSkeleton(star(1000, seeded(3))).faces).toHaveLength(1000);
});

test("after a trap, a new instance takes over", async () => {
  const run = () => {
    throw new WebAssembly.RuntimeError("unreachable");
  };
  const { rafter } = await loadWatched({ run });
  expect(refusalOf(() => rafter.offset(box(4, 4), 1)).kind).toBe("internal_error");
  expect(areaOf(rafter.offset(box(4, 4), 1))).toBe(36);
});
