// Editing the plan with keys.

import { at } from "../../src/at.js";
import type { Point } from "../../src/shape.js";
import { edgeAt, isLines, vertexAt, type Drawing, type Handle, type Vertex } from "../model/drawing.js";
import type { Editor } from "../model/editor.js";
import { moveVertex, removeVertex, splitEdge, toggleGable } from "../model/edits.js";
import { tidied, type Viewport } from "../views/viewport.js";

type Actions = Partial<Record<string, () => void>>;

const arrows: Record<string, Point> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, 1],
  arrowdown: [0, -1],
};

function forArrows(act: (direction: Point) => void): Actions {
  return Object.fromEntries(Object.entries(arrows).map(([key, direction]) => [key, () => act(direction)]));
}

const moved = ([x, y]: Vertex, [right, up]: Point, step: number): Point => [
  tidied(x + right * step),
  tidied(y + up * step),
];

function neighbourOf({ figures }: Drawing, from: Handle | undefined, way: 1 | -1): Handle | undefined {
  const handles = figures.flatMap(({ parts }, figure) =>
    parts.flatMap(({ vertices }, part) => vertices.map((_, index) => ({ figure, part, index }))),
  );
  const place = handles.findIndex(
    (each) => each.figure === from?.figure && each.part === from.part && each.index === from.index,
  );
  return handles.at(place < 0 ? Math.min(way, 0) : (place + way) % handles.length);
}

function drawingActions(editor: Editor, viewport: Viewport, step: number): Actions {
  const cursor = editor.cursor ?? viewport.roundPointAt([viewport.width / 2, viewport.height / 2], true);
  return {
    ...forArrows((direction) => (editor.cursor = moved(cursor, direction, step))),
    " ": () => editor.extendDraft((editor.cursor = cursor)),
    enter: () => editor.closeDraft(),
    escape() {
      if (editor.drawing.draft.length > 0) editor.commit({ ...editor.drawing, draft: [] });
    },
  };
}

function vertexActions(editor: Editor, handle: Handle, vertex: Vertex, step: number): Actions {
  const { drawing } = editor;
  const remove = () => editor.commit(removeVertex(drawing, handle));
  return {
    ...forArrows((direction) => editor.commit(moveVertex(drawing, handle, moved(vertex, direction, step)))),
    g() {
      if (!isLines(at(drawing.figures, handle.figure))) editor.commit(toggleGable(drawing, handle));
    },
    a() {
      const end = edgeAt(drawing, handle)[1];
      if (!end) return;
      editor.commit(splitEdge(drawing, handle, [(vertex[0] + end[0]) / 2, (vertex[1] + end[1]) / 2]));
      editor.select({ ...handle, index: handle.index + 1 });
    },
    delete: remove,
    backspace: remove,
    escape: () => editor.select(undefined),
  };
}

export function listenToKeys(
  canvas: HTMLCanvasElement,
  editor: Editor,
  viewport: Viewport,
  repaint: () => void,
): void {
  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { drawing, selection, tool } = editor;
    const vertex = selection && vertexAt(drawing, selection);
    const step = viewport.stepOf(event.shiftKey ? 2.5 : 25);
    const actions: Actions = {
      ...forArrows(([right, up]) => viewport.pan(-40 * right, 40 * up)),
      "+": () => viewport.zoom(1.5),
      "-": () => viewport.zoom(1 / 1.5),
      n: () => editor.select(neighbourOf(drawing, selection, 1)),
      p: () => editor.select(neighbourOf(drawing, selection, -1)),
      ...(tool === "draw"
        ? drawingActions(editor, viewport, step)
        : vertex && vertexActions(editor, selection, vertex, step)),
    };
    const action = actions[event.key.toLowerCase()];
    if (!action) return;
    event.preventDefault();
    action();
    repaint();
  });

  addEventListener("keydown", (event) => {
    // Text fields have an undo of their own.
    if (!(event.ctrlKey || event.metaKey) || document.activeElement?.matches("textarea, [type=number]"))
      return;
    const key = event.key.toLowerCase();
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    if (key === "y" || event.shiftKey) editor.redo();
    else editor.undo();
  });
}
