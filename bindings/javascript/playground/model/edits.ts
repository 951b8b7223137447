import { at } from "../../src/at.js";
import type { Point } from "../../src/shape.js";
import { pathOf, type Drawing, type Figure, type Handle, type Part, type Vertex } from "./drawing.js";

function withParts(drawing: Drawing, index: number, parts: readonly Part[]): Drawing {
  const { figures } = drawing;
  const figure = { ...at(figures, index), parts };
  return {
    ...drawing,
    figures: parts.length > 0 ? figures.with(index, figure) : figures.toSpliced(index, 1),
  };
}

/** Puts any number of vertices in the place of one. */
function replaced(drawing: Drawing, handle: Handle, replace: (old: Vertex) => Vertex[]): Drawing {
  const { parts } = at(drawing.figures, handle.figure);
  const { kind, vertices } = at(parts, handle.part);
  const changed = vertices.toSpliced(handle.index, 1, ...replace(at(vertices, handle.index)));
  return withParts(drawing, handle.figure, parts.with(handle.part, { kind, vertices: changed }));
}

export function moveVertex(drawing: Drawing, handle: Handle, [x, y]: Point): Drawing {
  return replaced(drawing, handle, (old) => [[x, y, old[2] ?? false]]);
}

export function splitEdge(drawing: Drawing, handle: Handle, [x, y]: Point): Drawing {
  return replaced(drawing, handle, (old) => [old, [x, y, old[2] ?? false]]);
}

export function toggleGable(drawing: Drawing, handle: Handle): Drawing {
  return replaced(drawing, handle, ([x, y, gable]) => [[x, y, !gable]]);
}

/** A ring or line that would be left too short goes whole, and an outer ring takes its holes along. */
export function removeVertex(drawing: Drawing, handle: Handle): Drawing {
  const { parts } = at(drawing.figures, handle.figure);
  const { kind, vertices } = at(parts, handle.part);
  if (vertices.length > (kind === "line" ? 2 : 3)) return replaced(drawing, handle, () => []);
  let count = 1;
  while (kind === "outerRing" && parts[handle.part + count]?.kind === "hole") ++count;
  return withParts(drawing, handle.figure, parts.toSpliced(handle.part, count));
}

function encloses(part: Part, [x, y]: Vertex): boolean {
  const path = pathOf(part);
  let isInside = false;
  for (let k = 1; k < path.length; ++k) {
    const [[fromX, fromY], [toX, toY]] = [at(path, k - 1), at(path, k)];
    if (fromY > y !== toY > y && x < fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY))
      isInside = !isInside;
  }
  return isInside;
}

/** The number of the part after the polygon that covers a vertex. */
function endOfPolygonAt({ parts }: Figure, vertex: Vertex): number | undefined {
  let isCovered = false;
  for (const [index, part] of parts.entries()) {
    if (part.kind === "outerRing") isCovered = encloses(part, vertex);
    else if (isCovered) isCovered = !encloses(part, vertex);
    if (isCovered && parts[index + 1]?.kind !== "hole") return index + 1;
  }
  return undefined;
}

/** The draft becomes a hole if it starts inside a polygon, and otherwise a new figure. */
export function closeDraft(drawing: Drawing): Drawing {
  const { draft: vertices, figures } = drawing;
  const closed = { ...drawing, draft: [] };
  for (const [index, figure] of figures.entries()) {
    const end = endOfPolygonAt(figure, at(vertices, 0));
    if (end !== undefined)
      return withParts(closed, index, figure.parts.toSpliced(end, 0, { kind: "hole", vertices }));
  }
  return { ...closed, figures: [...figures, { parts: [{ kind: "outerRing", vertices }], properties: {} }] };
}
