import type { Feature, FeatureCollection, Geometry, MultiPolygon, Polygon } from "geojson";
import type { Mesh } from "rafter-skeleton";
import { at } from "../../src/at.js";

/** From "x y,x y,...". */
export const pointsOf = (text: string) => text.split(",").map((point) => point.trim().split(" ").map(Number));

export function polygon(...rings: (string | number[][])[]): Polygon {
  const lists = rings.map((ring) => (typeof ring === "string" ? pointsOf(ring) : ring));
  return { type: "Polygon", coordinates: lists.map((ring) => [...ring, at(ring, 0)]) };
}

export const box = (width: number, height: number, x = 0, y = 0) =>
  polygon([
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ]);

export const bowTie = polygon("0 0,4 4,4 0,0 4");

export function feature<Shape extends Geometry | null, Properties>(geometry: Shape, properties: Properties) {
  return { type: "Feature", geometry, properties } satisfies Feature<Shape, Properties>;
}

export function collection<Shape extends Geometry | null, Properties>(
  ...features: Feature<Shape, Properties>[]
): FeatureCollection<Shape, Properties> {
  return { type: "FeatureCollection", features };
}

/** Park and Miller's generator. */
export function seeded(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A ragged ring round the origin, which is always simple. */
export function star(count: number, random: () => number): Polygon {
  return polygon(
    Array.from({ length: count }, (_, k) => {
      const [angle, radius] = [(2 * Math.PI * k) / count, 5 + 10 * random()];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  );
}

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Signed, so that it is right only if rings are closed and turn as RFC 7946 asks. */
export function areaOf(shape: Polygon | MultiPolygon): number {
  const rings = shape.type === "Polygon" ? shape.coordinates : shape.coordinates.flat();
  const cross = (from: number[], to: number[]) => at(from, 0) * at(to, 1) - at(from, 1) * at(to, 0);
  return sum(rings.flatMap((ring) => ring.slice(1).map((to, k) => cross(at(ring, k), to) / 2)));
}

/** Right only if the mesh is closed and faces outward. */
export function volumeOf({ vertices, triangles }: Pick<Mesh, "vertices" | "triangles">): number {
  let volume = 0;
  for (let k = 0; k < triangles.length; k += 3) {
    const get = (corner: number, axis: number) =>
      at(vertices, 3 * at(triangles, k + corner) + (axis % 3)) - at(vertices, axis % 3);
    volume += sum(
      [0, 1, 2].map((n) => get(0, n) * (get(1, n + 1) * get(2, n + 2) - get(1, n + 2) * get(2, n + 1))),
    );
  }
  return volume / 6;
}
