import { BufferGeometry, Float32BufferAttribute, Group, Mesh, MeshStandardMaterial, Scene } from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { at } from "../../src/at.js";
import type { Building, Mesh as Roofs } from "../../src/index.js";
import { nameOf } from "../model/drawing.js";
import { solidColours } from "../views/styles.js";
import { cornersOf, type Material } from "../work/materials.js";

const materialOf = (name: Material) =>
  new MeshStandardMaterial({ name, color: solidColours[name], metalness: 0 });

/** Measured from the building's first vertex, so that floats keep its shape anywhere in a town. y is up. */
function nodeOf(roofs: Roofs, building: Building, materials: MeshStandardMaterial[]): Mesh {
  const own = roofs.vertices.subarray(
    3 * building.firstVertex,
    3 * (building.firstVertex + building.vertexCount),
  );
  const [east, north] = [at(own, 0), at(own, 1)];
  const positions: number[] = [];
  for (let k = 0; k < own.length; k += 3)
    positions.push(at(own, k) - east, at(own, k + 2), north - at(own, k + 1));
  const geometry = new BufferGeometry().setAttribute("position", new Float32BufferAttribute(positions, 3));
  const [roof, wall] = [cornersOf(roofs, "roof", building), cornersOf(roofs, "wall", building)];
  geometry.setIndex([...roof, ...wall].map((corner) => corner - building.firstVertex));
  geometry.addGroup(0, roof.length, 0);
  geometry.addGroup(roof.length, wall.length, 1);
  const node = new Mesh(geometry, materials);
  node.position.set(east, 0, -north);
  node.name = nameOf(building.feature) ?? "";
  node.userData = { ...building.feature.properties };
  return node;
}

/** A node for each building. The file has no normals, so viewers shade each triangle flat. */
export async function gltfOf(roofs: Roofs): Promise<Blob> {
  const materials = [materialOf("roof"), materialOf("wall")];
  const town = new Group();
  town.userData = { origin: roofs.origin };
  for (const building of roofs.buildings) {
    if (building.triangleCount > 0) town.add(nodeOf(roofs, building, materials));
  }
  const bytes = await new GLTFExporter().parseAsync(new Scene().add(town), { binary: true });
  return new Blob([bytes as ArrayBuffer], { type: "model/gltf-binary" });
}
