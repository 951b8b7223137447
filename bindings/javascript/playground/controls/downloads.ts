import { gltfOf } from "../files/gltf.js";
import { messageOf } from "../files/read.js";
import type { Scene } from "../work/scene.js";
import { onClick, tell } from "./elements.js";

function offer(id: string, name: string, make: () => Blob | Promise<Blob>): void {
  const save = async () => {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(await make());
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  };
  onClick(id, () => void save().catch((error: unknown) => tell(messageOf(error))));
}

export function listenToDownloads(picture: () => Blob, results: () => Promise<Scene["downloads"]>): void {
  offer("svg", "rafter.svg", picture);
  offer("geojson", "rafter.geojson", async () => {
    const collection = { type: "FeatureCollection", features: (await results())?.features };
    return new Blob([JSON.stringify(collection)], { type: "application/geo+json" });
  });
  offer("gltf", "rafter.glb", async () => {
    const roofs = (await results())?.roofs;
    if (!roofs?.triangles.length) throw new Error("There is no roof to download.");
    return gltfOf(roofs);
  });
}
