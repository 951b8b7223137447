import { at } from "./at.js";
import type { Worked } from "./features.js";
import type { Feature } from "./geojson.js";
import type { Point } from "./shape.js";
import type { Reply } from "./wire.js";

/** What the numbers in `Mesh.surfaces` stand for. */
export const surfaceNames = [
  "slope",
  "flatTop",
  "wall",
  "floor",
  "gable",
  "step",
  "soffit",
  "fascia",
] as const;

interface Solid {
  /** x, y and z of each vertex, from the origin, with z up. */
  readonly vertices: Float64Array<ArrayBuffer>;
  /** The three vertices of each triangle, counter-clockwise from outside. */
  readonly triangles: Uint32Array<ArrayBuffer>;
  /** For each triangle, a place in `surfaceNames`. */
  readonly surfaces: Uint8Array<ArrayBuffer>;
  /** For each triangle, its input edge, counted on through the rings of its feature, or -1. */
  readonly triangleEdges: Int32Array<ArrayBuffer>;
}

/** The share of one feature in a mesh. */
export interface Building<Member = Feature> {
  readonly feature: Member;
  readonly firstVertex: number;
  readonly vertexCount: number;
  readonly firstTriangle: number;
  readonly triangleCount: number;
}

/** A closed solid for each feature, all in the same arrays. */
export interface Mesh<Member = Feature> extends Solid {
  /** In the coordinates of the input. */
  readonly origin: [number, number];
  /** One for each feature, in their order. */
  readonly buildings: Building<Member>[];
}

export function readSolid(reply: Reply): Solid {
  return {
    vertices: reply.table(3).slice(),
    triangles: new Uint32Array(reply.table(3)),
    surfaces: new Uint8Array(reply.table(1)),
    triangleEdges: new Int32Array(reply.table(1)),
  };
}

export function joined(solids: Worked<Solid>[], [x, y]: Point): Omit<Mesh<unknown>, "origin"> {
  let [firstVertex, firstTriangle] = [0, 0];
  const buildings = solids.map(({ feature, result }) => {
    const [vertexCount, triangleCount] = result
      ? [result.vertices.length / 3, result.surfaces.length]
      : [0, 0];
    const building = { feature, firstVertex, vertexCount, firstTriangle, triangleCount };
    firstVertex += vertexCount;
    firstTriangle += triangleCount;
    return building;
  });
  const vertices = new Float64Array(3 * firstVertex);
  const triangles = new Uint32Array(3 * firstTriangle);
  const surfaces = new Uint8Array(firstTriangle);
  const triangleEdges = new Int32Array(firstTriangle);
  for (const [index, { result }] of solids.entries()) {
    if (!result) continue;
    const place = at(buildings, index);
    vertices.set(result.vertices, 3 * place.firstVertex);
    triangles.set(
      result.triangles.map((corner) => corner + place.firstVertex),
      3 * place.firstTriangle,
    );
    surfaces.set(result.surfaces, place.firstTriangle);
    triangleEdges.set(result.triangleEdges, place.firstTriangle);
  }
  for (let k = 0; k < vertices.length; k += 3) {
    vertices[k] = at(vertices, k) - x;
    vertices[k + 1] = at(vertices, k + 1) - y;
  }
  return { vertices, triangles, surfaces, triangleEdges, buildings };
}
