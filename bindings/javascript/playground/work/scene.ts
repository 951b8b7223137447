// What the page asks of the worker, and what it gets back.

import type { EdgeId, Feature, Mesh } from "../../src/index.js";
import type { Point } from "../../src/shape.js";
import type { Drawing, Vertex } from "../model/drawing.js";
import type { Settings } from "../model/settings.js";
import type { LayerName, SolidName } from "../views/styles.js";

export interface Job {
  drawing: Drawing;
  settings: Settings;
  /** The place from which the 3D view measures. */
  origin: Point;
  /** One step of the algorithm on one figure, in place of the products. */
  step?: { figure: number; number: number };
  /** Whether the results themselves are wanted too. */
  isForDownload?: boolean;
}

/** Paths in the plan. */
export interface Layer {
  name: LayerName;
  /** x and y of each point. */
  points: Float64Array;
  /** For each path, the count of points up to its end. */
  ends: Uint32Array;
}

/** Triangles in space, or without `corners`, line segments. */
export interface Solid {
  name: SolidName;
  positions: Float32Array;
  corners?: Uint32Array;
}

export interface Fault {
  figure: number;
  message: string;
  place: Point | undefined;
  edges: EdgeId[];
}

export interface Scene {
  layers: Layer[];
  solids: Solid[];
  /** What the 3D view leaves out. */
  note: string;
  faults: Fault[];
  /** Milliseconds in the package, for each product. */
  times: Record<string, number>;
  step?: { number: number; count: number; title: string; explanation: string };
  downloads?: { features: Feature[]; roofs: Mesh | undefined };
}

export const emptyScene = (): Scene => ({ layers: [], solids: [], note: "", faults: [], times: {} });

export class LayerBuilder {
  readonly #name: LayerName;
  readonly #points: number[] = [];
  readonly #ends: number[] = [];

  constructor(name: LayerName) {
    this.#name = name;
  }

  addPoint(x: number, y: number): void {
    this.#points.push(x, y);
  }

  endPath(): void {
    this.#ends.push(this.#points.length / 2);
  }

  addPaths(paths: readonly (readonly (readonly number[] | Vertex)[])[]): this {
    for (const path of paths) {
      for (const point of path) this.addPoint(point[0], point[1]);
      if (path.length > 0) this.endPath();
    }
    return this;
  }

  build(): Layer {
    return { name: this.#name, points: new Float64Array(this.#points), ends: new Uint32Array(this.#ends) };
  }
}
