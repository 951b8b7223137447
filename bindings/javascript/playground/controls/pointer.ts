// Editing the plan with a mouse, a pen or a finger.

import { at } from "../../src/at.js";
import type { Point } from "../../src/shape.js";
import { isLines, pathOf, type Drawing, type Handle, type Vertex } from "../model/drawing.js";
import type { Editor } from "../model/editor.js";
import { moveVertex, removeVertex, splitEdge, toggleGable } from "../model/edits.js";
import type { Viewport } from "../views/viewport.js";

/** In pixels. A press that moves less is a click. */
const leastDrag = 4;

interface Target {
  kind: "vertex" | "edge";
  handle: Handle;
}

const reachOf = (event: MouseEvent) => ((event as PointerEvent).pointerType === "touch" ? 18 : 8);
const pixelOf = (event: MouseEvent): Point => [event.offsetX, event.offsetY];
const distance = (from: Point, to: Point) => Math.hypot(to[0] - from[0], to[1] - from[1]);
const pixelAt = (viewport: Viewport, [x, y]: Vertex): Point => [viewport.pixelX(x), viewport.pixelY(y)];

function distanceToEdge(pixel: Point, from: Point, to: Point): number {
  const [x, y] = [to[0] - from[0], to[1] - from[1]];
  const share = ((pixel[0] - from[0]) * x + (pixel[1] - from[1]) * y) / (x * x + y * y);
  return share > 0 && share < 1 ? distance(pixel, [from[0] + share * x, from[1] + share * y]) : Infinity;
}

/** The nearest vertex within reach, or else the nearest edge. */
function targetAt({ figures }: Drawing, viewport: Viewport, event: MouseEvent): Target | undefined {
  const pixel = pixelOf(event);
  const nearest = { vertex: reachOf(event), edge: reachOf(event) };
  const found: Partial<Record<Target["kind"], Target>> = {};
  for (const [figure, { parts }] of figures.entries()) {
    for (const [part, own] of parts.entries()) {
      const path = pathOf(own).map((vertex) => pixelAt(viewport, vertex));
      const consider = (kind: Target["kind"], index: number, gap: number) => {
        if (gap < nearest[kind])
          [nearest[kind], found[kind]] = [gap, { kind, handle: { figure, part, index } }];
      };
      for (let index = 0; index < own.vertices.length; ++index) {
        const from = at(path, index);
        consider("vertex", index, distance(pixel, from));
        consider("edge", index, distanceToEdge(pixel, from, path[index + 1] ?? from));
      }
    }
  }
  return found.vertex ?? found.edge;
}

export function listenToPointer(
  canvas: HTMLCanvasElement,
  editor: Editor,
  viewport: Viewport,
  repaint: () => void,
): void {
  let press: { last: Point; target: Target | undefined; isDrag: boolean } | undefined;
  const pointOf = (event: MouseEvent) => viewport.roundPointAt(pixelOf(event), event.shiftKey);

  const hover = (event: PointerEvent) => {
    if (editor.tool === "draw") {
      editor.cursor = pointOf(event);
      canvas.style.cursor = "crosshair";
      repaint();
    } else {
      canvas.style.cursor = { vertex: "move", edge: "pointer", none: "grab" }[
        targetAt(editor.drawing, viewport, event)?.kind ?? "none"
      ];
    }
  };

  const startDrag = ({ kind, handle }: Target, point: Point) => {
    editor.commit(kind === "edge" ? splitEdge(editor.drawing, handle, point) : editor.drawing);
    editor.select(kind === "edge" ? { ...handle, index: handle.index + 1 } : handle);
  };

  const draw = (event: PointerEvent) => {
    const { draft } = editor.drawing;
    const ends = [...draft.slice(0, 1), ...draft.slice(-1)];
    const isAtEnd = ends.some((end) => distance(pixelAt(viewport, end), pixelOf(event)) < reachOf(event));
    if (isAtEnd) editor.closeDraft();
    else editor.extendDraft(pointOf(event));
  };

  const click = (target: Target | undefined) => {
    if (target?.kind === "edge" && !isLines(at(editor.drawing.figures, target.handle.figure))) {
      editor.commit(toggleGable(editor.drawing, target.handle));
    }
    editor.select(target?.kind === "vertex" ? target.handle : undefined);
  };

  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary || event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    const target = editor.tool === "move" ? targetAt(editor.drawing, viewport, event) : undefined;
    press = { last: pixelOf(event), target, isDrag: false };
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!event.isPrimary) return;
    if (!press) hover(event);
    if (!press || (!press.isDrag && distance(press.last, pixelOf(event)) < leastDrag)) return;
    if (press.target) {
      if (!press.isDrag) startDrag(press.target, pointOf(event));
      if (editor.selection) editor.amend(moveVertex(editor.drawing, editor.selection, pointOf(event)));
    } else {
      viewport.pan(event.offsetX - press.last[0], event.offsetY - press.last[1]);
      repaint();
    }
    press = { ...press, last: pixelOf(event), isDrag: true };
  });
  canvas.addEventListener("pointerup", (event) => {
    if (!event.isPrimary) return;
    if (press?.isDrag === false && editor.tool === "draw") draw(event);
    else if (press?.isDrag === false) click(press.target);
    press = undefined;
  });
  canvas.addEventListener("pointercancel", () => (press = undefined));
  canvas.addEventListener("dblclick", (event) => {
    const target = editor.tool === "move" ? targetAt(editor.drawing, viewport, event) : undefined;
    if (target?.kind === "vertex") editor.commit(removeVertex(editor.drawing, target.handle));
  });
  canvas.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      viewport.zoom(1.002 ** -event.deltaY, pixelOf(event));
      repaint();
    },
    { passive: false },
  );
}
