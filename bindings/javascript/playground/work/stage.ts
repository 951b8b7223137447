// Puts paths in the space of a roof into both the plan and the 3D view.

import { ShapeUtils } from "three/src/extras/ShapeUtils.js";
import { Vector2 } from "three/src/math/Vector2.js";
import { at } from "../../src/at.js";
import type { Plane } from "../../src/plane.js";
import type { Point } from "../../src/shape.js";
import type { LayerName, SolidName } from "../views/styles.js";
import { emptyScene, LayerBuilder } from "./scene.js";

export type Place = readonly [x: number, y: number, time: number];
export type Path = Place[];

function below(ceiling: number, path: Path, isClosed: boolean): Path {
  return path.flatMap((from, index) => {
    const to = path[isClosed ? (index + 1) % path.length : index + 1] ?? from;
    const kept = from[2] <= ceiling ? [from] : [];
    if (from[2] <= ceiling === to[2] <= ceiling) return kept;
    const share = (ceiling - from[2]) / (to[2] - from[2]);
    return [
      ...kept,
      [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1]), ceiling] as const,
    ];
  });
}

export class Stage {
  readonly scene = emptyScene();
  readonly #plane: Plane;
  readonly #origin: Point;
  readonly #ceiling: number;

  /** Slabs and partial roofs rise for ever, and are shown up to the time `ceiling`. */
  constructor(plane: Plane, origin: Point, ceiling: number) {
    this.#plane = plane;
    this.#origin = origin;
    this.#ceiling = ceiling;
  }

  addToPlan(name: LayerName, paths: Path[]): void {
    const restored = paths.map((path) => path.map(([x, y]) => this.#plane.restore(x, y)));
    this.scene.layers.push(new LayerBuilder(name).addPaths(restored).build());
  }

  addLines(name: LayerName & SolidName, paths: Path[]): void {
    this.addToPlan(name, paths);
    this.addWires(name, paths);
  }

  addWires(name: SolidName, paths: Path[]): void {
    const ends = paths.flatMap((path) => path.slice(1).flatMap((to, k) => [at(path, k), to]));
    this.scene.solids.push({ name, positions: this.#positionsOf(ends) });
  }

  addFaces(name: LayerName & SolidName, outlines: Path[]): void {
    const faces = this.clipped(outlines, true);
    this.addToPlan(name, faces);
    this.addWires(
      "wire",
      faces.map((face) => [...face, at(face, 0)]),
    );
    let first = 0;
    const corners = faces.flatMap((face) => {
      const triangles = ShapeUtils.triangulateShape(
        face.map(([x, y]) => new Vector2(x, y)),
        [],
      );
      const own = triangles.flat().map((corner) => first + corner);
      first += face.length;
      return own;
    });
    this.scene.solids.push({
      name,
      positions: this.#positionsOf(faces.flat()),
      corners: new Uint32Array(corners),
    });
  }

  clipped(paths: Path[], areClosed: boolean): Path[] {
    return paths.map((path) => below(this.#ceiling, path, areClosed)).filter((path) => path.length > 0);
  }

  #positionsOf(places: Path): Float32Array {
    return new Float32Array(
      places.flatMap(([x, y, time]) => [x - this.#origin[0], y - this.#origin[1], time]),
    );
  }
}
