// The layers that the page makes itself, so that they follow the pointer without waiting for the worker.

import {
  allVertices,
  edgeAt,
  hasGables,
  pathOf,
  type Drawing,
  type Part,
  type Vertex,
} from "../model/drawing.js";
import type { Editor } from "../model/editor.js";
import { signedArea } from "../model/measures.js";
import { LayerBuilder, type Layer, type Scene } from "../work/scene.js";
import type { LayerName } from "./styles.js";
import type { Viewport } from "./viewport.js";

/** More dots than this would hide the shape. */
const mostDots = 300;

const layerOf = (name: LayerName, paths: (readonly Vertex[])[]) =>
  new LayerBuilder(name).addPaths(paths).build();
const dotsOf = (name: LayerName, dots: readonly Vertex[]) =>
  layerOf(
    name,
    dots.map((dot) => [dot]),
  );

function gablesOf(part: Part): Vertex[][] {
  const path = pathOf(part);
  return part.vertices.flatMap((vertex, k) => (vertex[2] ? [path.slice(k, k + 2)] : []));
}

/** Holes run against outer rings, so that figures that overlap do not cancel. */
function turnedForFilling(part: Part): readonly Vertex[] {
  return signedArea(part) > 0 === (part.kind === "hole") ? part.vertices.toReversed() : part.vertices;
}

/** The drawing with its results and faults, from the bottom up. */
export function pictureLayers(drawing: Drawing, { layers, faults }: Scene): Layer[] {
  const parts = drawing.figures.flatMap((figure) => figure.parts);
  const paths = parts.map(pathOf);
  const gables = drawing.figures.filter(hasGables).flatMap((figure) => figure.parts.flatMap(gablesOf));
  const faultyEdges = faults.flatMap(({ figure, edges }) =>
    edges.map((edge) => edgeAt(drawing, { figure, ...edge })),
  );
  return [
    layerOf("area", parts.filter((part) => part.kind !== "line").map(turnedForFilling)),
    layerOf("outline", paths),
    ...layers,
    layerOf("gable", gables),
    dotsOf(
      "faultPlace",
      faults.flatMap(({ place }) => (place ? [place] : [])),
    ),
    layerOf("fault", faultyEdges),
  ];
}

/** What helps to edit, and is no part of the picture. */
export function toolLayers({ drawing, selection, tool, cursor }: Editor, viewport: Viewport): Layer[] {
  const [[left, top], [right, bottom]] = [
    viewport.pointAt([0, 0]),
    viewport.pointAt([viewport.width, viewport.height]),
  ];
  const inView = allVertices(drawing).filter(([x, y]) => left <= x && x <= right && bottom <= y && y <= top);
  const pen = tool === "draw" && cursor ? [cursor] : [];
  const edge = tool === "move" && selection ? edgeAt(drawing, selection) : [];
  return [
    layerOf("selectedEdge", [edge]),
    layerOf("draft", [[...drawing.draft, ...pen]]),
    dotsOf("vertex", [...(inView.length <= mostDots ? inView : []), ...drawing.draft]),
    dotsOf("selected", [...edge.slice(0, 1), ...pen]),
  ];
}
