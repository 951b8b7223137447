import { at } from "../../src/at.js";
import { surfaceNames, type Mesh } from "../../src/mesh.js";

export type Material = "roof" | "wall";

const materials = surfaceNames.map((name): Material =>
  name === "slope" || name === "flatTop" ? "roof" : "wall",
);

/** The corners of the triangles that have a material, in the whole mesh or a part of it. */
export function cornersOf(
  { triangles, surfaces }: Mesh,
  material: Material,
  { firstTriangle, triangleCount } = { firstTriangle: 0, triangleCount: surfaces.length },
): Uint32Array {
  const corners = new Uint32Array(3 * triangleCount);
  let size = 0;
  for (let k = firstTriangle; k < firstTriangle + triangleCount; ++k) {
    if (materials[at(surfaces, k)] !== material) continue;
    for (let corner = 3 * k; corner < 3 * k + 3; ++corner) corners[size++] = at(triangles, corner);
  }
  return corners.slice(0, size);
}
