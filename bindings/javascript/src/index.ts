// Every public name of the package.

import { compile, type WasmSource } from "./compile.js";
import { Engine } from "./engine.js";
import { rafterOn, type Rafter } from "./rafter.js";

export type { CentreLineOptions } from "./centre-lines.js";
export { RafterError, type EdgeId, type ErrorKind } from "./error.js";
export type { Feature, FeatureCollection, GeoJson, Geometry } from "./geojson.js";
export { surfaceNames, type Building, type Mesh } from "./mesh.js";
export { roundCorners } from "./motion.js";
export type { OffsetOptions } from "./offset.js";
export type { Rafter } from "./rafter.js";
export type { RoofOptions } from "./roof.js";
export type { SetbackOptions } from "./setback.js";
export { arcKindNames, type Skeleton, type SkeletonOptions } from "./skeleton.js";

export interface LoadOptions {
  /** The file `rafter.wasm`, if it is not beside the package's own files. */
  wasm?: WasmSource | undefined;
}

/** Starts an instance of the WebAssembly module, with a memory of its own. */
export async function load(options: LoadOptions = {}): Promise<Rafter> {
  const wasm = options.wasm ?? new URL("./rafter.wasm", import.meta.url);
  return rafterOn(await Engine.start(await compile(wasm)));
}
