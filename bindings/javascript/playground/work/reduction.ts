// The calls of native/steps.cpp, which the package keeps to itself.

import { at } from "../../src/at.js";
import type { Engine } from "../../src/engine.js";
import type { Request, Reply } from "../../src/wire.js";
import type { Merge } from "./merge-order.js";
import type { Path } from "./stage.js";

function readPaths(reply: Reply): Path[] {
  return reply.list(() => reply.list(() => [reply.number(), reply.number(), reply.number()] as const));
}

export function reductionOf(engine: Engine, subject: Request) {
  return engine.call("reduction", subject, (reply) => ({
    tracks: readPaths(reply),
    slabs: readPaths(reply),
    cuts: readPaths(reply).map((path) => at(path, 0)),
    descents: readPaths(reply),
    cellSizes: reply.list(() => reply.number()),
  }));
}

export type Reduction = ReturnType<typeof reductionOf>;

/** The faces of the two partial roofs, those of the merged one, and the arcs of the splicing path. */
export function mergeOf(engine: Engine, subject: Request, { cell, first, middle, end }: Merge) {
  return engine.call("merge", [...subject, cell, first, middle, end], (reply) => ({
    before: [...readPaths(reply), ...readPaths(reply)],
    after: readPaths(reply),
    splicingPath: readPaths(reply),
  }));
}
