// The objects of three.js for the solids of a scene.

import * as three from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { Solid } from "../work/scene.js";
import { solidColours, type SolidName } from "./styles.js";

/** Materials are kept, because each new one compiles a shader. */
function kept<Material>(make: (name: SolidName) => Material): (name: SolidName) => Material {
  const materials: Partial<Record<SolidName, Material>> = {};
  return (name) => (materials[name] ??= make(name));
}

const surfaceMaterialOf = kept((name) => {
  // Open surfaces are seen from below too, and step back behind the lines on them.
  const open = { side: three.DoubleSide, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  const isOpen = name !== "roof" && name !== "wall";
  return new three.MeshLambertMaterial({ color: solidColours[name], flatShading: true, ...(isOpen && open) });
});

const lineMaterialOf = kept(
  (name) => new LineMaterial({ color: solidColours[name], linewidth: name === "wire" ? 1 : 4 }),
);

export function objectOf({ name, positions, corners }: Solid): three.Mesh {
  if (!corners)
    return new LineSegments2(new LineSegmentsGeometry().setPositions(positions), lineMaterialOf(name));
  const geometry = new three.BufferGeometry()
    .setAttribute("position", new three.BufferAttribute(positions, 3))
    .setIndex(new three.BufferAttribute(corners, 1));
  return new three.Mesh(geometry, surfaceMaterialOf(name));
}
