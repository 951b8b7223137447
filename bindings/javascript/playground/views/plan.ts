// Paints layers on the canvas of the plan.

import type { Layer } from "../work/scene.js";
import { styles } from "./styles.js";
import type { Viewport } from "./viewport.js";

/** Lines of one pixel are many times quicker to paint, and clearer where there are this many points. */
const crowd = 1500;

/** Adds a path, without the points that are nearer than `leastStep` pixels to the last. */
function trace(
  context: CanvasRenderingContext2D,
  points: Float64Array,
  start: number,
  end: number,
  viewport: Viewport,
  leastStep: number,
): void {
  let lastX = viewport.pixelX(points[2 * start] ?? NaN);
  let lastY = viewport.pixelY(points[2 * start + 1] ?? NaN);
  context.moveTo(lastX, lastY);
  // A canvas leaves out a path of no length.
  if (end === start + 1) context.lineTo(lastX + 0.01, lastY);
  for (let k = start + 1; k < end; ++k) {
    const x = viewport.pixelX(points[2 * k] ?? NaN);
    const y = viewport.pixelY(points[2 * k + 1] ?? NaN);
    if (k < end - 1 && Math.abs(x - lastX) + Math.abs(y - lastY) < leastStep) continue;
    context.lineTo((lastX = x), (lastY = y));
  }
}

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
    if (fill) context.fill();
    context.globalAlpha = 1;
    if (width > 0) context.stroke();
    context.beginPath();
  };
  let start = 0;
  for (const end of ends) {
    trace(context, points, start, end, viewport, isCrowded ? 1.5 : 0);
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
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) return;
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.fillStyle = "white";
  context.fillRect(0, 0, viewport.width, viewport.height);
  for (const layer of layers) paintLayer(context, layer, viewport);
}
