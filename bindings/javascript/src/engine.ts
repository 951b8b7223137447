import { engineErrorKinds, RafterError } from "./error.js";
import { Reply, sizeOf, write, type Request } from "./wire.js";

// Both are in the order of native/exports.cpp.
const calls = [
  "skeleton",
  "skeletonOffset",
  "offset",
  "pointOffset",
  "setback",
  "centreLines",
  "building",
  "pitchedRoof",
  "reduction",
  "merge",
] as const;
const outcomes = ["answered", "refused", "outOfMemory"] as const;

export type Call = (typeof calls)[number];

interface Exports {
  memory: WebAssembly.Memory;
  _initialize(): void;
  allocateRequest(size: number): number;
  run(call: number): number;
  replyAddress(): number;
  replySize(): number;
  release(): void;
}

// The C library wants these for its last words before an abort. There are no files.
const badDescriptor = () => 8;
const imports = {
  wasi_snapshot_preview1: { fd_close: badDescriptor, fd_seek: badDescriptor, fd_write: badDescriptor },
};

function started(instance: WebAssembly.Instance): Exports {
  const exports = instance.exports as unknown as Exports;
  exports._initialize();
  return exports;
}

/** An address above 2 GB arrives as a negative number. */
function doublesAt(exports: Exports, address: number, size: number): Float64Array {
  return new Float64Array(exports.memory.buffer, address >>> 0, size);
}

function readRefusal(reply: Reply): RafterError {
  const kind = engineErrorKinds[reply.number()] ?? "internal_error";
  const message = new TextDecoder().decode(Uint8Array.from(reply.table(1)));
  if (!reply.number()) return new RafterError(kind, message);
  return new RafterError(kind, message, {
    place: [reply.number(), reply.number()],
    edges: reply.list(() => ({ part: reply.number(), index: reply.number() })),
  });
}

function outOfMemory(): RafterError {
  return new RafterError("out_of_memory", "the input needs more memory than WebAssembly can have here");
}

/** One instance of the WebAssembly module. */
export class Engine {
  readonly #module: WebAssembly.Module;
  #exports: Exports;
  #latestSkeleton: Request | undefined;

  private constructor(module: WebAssembly.Module, instance: WebAssembly.Instance) {
    this.#module = module;
    this.#exports = started(instance);
  }

  static async start(module: WebAssembly.Module): Promise<Engine> {
    return new Engine(module, await WebAssembly.instantiate(module, imports));
  }

  /** Whether the skeleton that the module holds came from this very request. */
  holdsSkeleton(request: Request): boolean {
    return this.#latestSkeleton === request;
  }

  call<Result>(name: Call, request: Request, read: (reply: Reply) => Result): Result {
    const exports = this.#exports;
    if (name === "skeleton") this.#latestSkeleton = undefined;
    try {
      const outcome = this.#run(name, request);
      if (outcome === "outOfMemory") throw outOfMemory();
      const reply = new Reply(doublesAt(exports, exports.replyAddress(), exports.replySize()));
      if (outcome === "refused") throw readRefusal(reply);
      if (name === "skeleton") this.#latestSkeleton = request;
      return read(reply);
    } finally {
      this.#exports.release();
    }
  }

  #run(name: Call, request: Request): (typeof outcomes)[number] | undefined {
    const exports = this.#exports;
    const size = sizeOf(request);
    try {
      const address = exports.allocateRequest(Math.min(size, 2 ** 31));
      if (address === 0) return "outOfMemory";
      write(request, doublesAt(exports, address, size));
      return outcomes[exports.run(calls.indexOf(name))];
    } catch (cause) {
      // A trap leaves the memory in an unknown state.
      this.#exports = started(new WebAssembly.Instance(this.#module, imports));
      this.#latestSkeleton = undefined;
      throw new RafterError("internal_error", `the WebAssembly module stopped: ${String(cause)}`, { cause });
    }
  }
}
