import { at } from "../../src/at.js";
import { styles } from "../views/styles.js";
import type { Viewport } from "../views/viewport.js";
import type { Layer } from "../work/scene.js";

function pathsOf({ name, points, ends }: Layer, viewport: Viewport): string[] {
  return Array.from(ends, (end, index) => {
    const corners: string[] = [];
    for (let k = ends[index - 1] ?? 0; k < end; ++k) {
      const [x, y] = [viewport.pixelX(at(points, 2 * k)), viewport.pixelY(at(points, 2 * k + 1))];
      corners.push(`${x.toFixed(2)} ${y.toFixed(2)}`);
    }
    // A path of no length shows as its round cap.
    return `M${corners.join("L")}${styles[name].fill || corners.length === 1 ? "Z" : ""}`;
  });
}

function groupOf(layer: Layer, viewport: Viewport): string {
  const { stroke, width, fill = "none", opacity } = styles[layer.name];
  const paths = pathsOf(layer, viewport);
  const look = `stroke="${stroke}" stroke-width="${width}" fill="${fill}" fill-opacity="${opacity ?? 1}"`;
  const elements = (opacity ? paths : [paths.join("")]).map((path) => `<path d="${path}"/>`);
  return `<g class="${layer.name}" ${look}>${elements.join("")}</g>\n`;
}

/** The plan as it is in view. */
export function svgOf(layers: Layer[], viewport: Viewport): Blob {
  const { width, height } = viewport;
  const start =
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `stroke-linecap="round" stroke-linejoin="round">\n`;
  const groups = layers.filter((layer) => layer.ends.length > 0).map((layer) => groupOf(layer, viewport));
  return new Blob([start, ...groups, "</svg>\n"], { type: "image/svg+xml" });
}
