// Paints layers on the canvas of the plan.

import { at } from "../../src/at.js";
import type { Layer } from "../work/scene.js";
import { styles } from "./styles.js";
import type { Viewport } from "./viewport.js";

/** Lines of one pixel are many times quicker to paint, and clearer where there are this many points. */
const crowd = 1500;

function paintLayer(
  context: CanvasRenderingContext2D,
  { name, points, ends }: Layer,
  viewport: Viewport,
): void {
  const { stroke, width, fill, opacity } = styles[name];
  const isCrowded = points.length > 2 * crowd && width < 5;
  context.lineWidth = isCrowded ? 1 / devicePixelRatio : width;
  context.lineCap = isCrowded ? "butt" : "round";
  context.lineJoin = "round";
  context.strokeStyle = stroke;
  context.fillStyle = fill ?? stroke;
  const finish = () => {
    context.globalAlpha = opacity ?? 1;
    if (fill) context.fill("evenodd");
    context.globalAlpha = 1;
    if (width > 0) context.stroke();
    context.beginPath();
  };
  let start = 0;
  for (const end of ends) {
    for (let k = start; k < end; ++k) {
      const [x, y] = [viewport.pixelX(at(points, 2 * k)), viewport.pixelY(at(points, 2 * k + 1))];
      if (k === start) context.moveTo(x, y);
      else context.lineTo(x, y);
      // A canvas leaves out a path of no length.
      if (end === start + 1) context.lineTo(x + 0.01, y);
    }
    if (opacity) {
      context.closePath();
      finish();
    }
    start = end;
  }
  finish();
}

export function paintPlan(canvas: HTMLCanvasElement, layers: Layer[], viewport: Viewport): void {
  const [width, height] = [
    Math.round(viewport.width * devicePixelRatio),
    Math.round(viewport.height * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
  const context = canvas.getContext("2d");
  if (!context) return;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.clearRect(0, 0, viewport.width, viewport.height);
  for (const layer of layers) paintLayer(context, layer, viewport);
}
