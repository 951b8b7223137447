// The steps of the paper on one figure: what each shows, and what is said about it.

import { at } from "../../src/at.js";
import type { Engine } from "../../src/engine.js";
import type { Rafter, Skeleton } from "../../src/index.js";
import { planeOf } from "../../src/plane.js";
import { shapeOf, type Point } from "../../src/shape.js";
import { arcKindNames } from "../../src/skeleton.js";
import { Stereographic } from "../../src/stereographic.js";
import { featureOf, isLines, pathOf, verticesOf, type Figure } from "../model/drawing.js";
import { boxOf, isNear } from "../model/measures.js";
import { mergeAt, mergeCount, type Merge } from "./merge-order.js";
import { mergeOf, reductionOf, type Reduction } from "./reduction.js";
import type { Job, Scene } from "./scene.js";
import { Stage, type Path, type Place } from "./stage.js";

type Caption = [title: string, explanation: string];

const counted = (count: number, noun: string) =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

function showMotorcycles(stage: Stage, { tracks }: Reduction): Caption {
  stage.addLines("track", tracks);
  stage.addToPlan(
    "crash",
    tracks.map((track) => track.slice(-1)),
  );
  return [
    "Motorcycles",
    tracks.length === 0
      ? "Each reflex corner starts a motorcycle. This shape has none: drag a vertex inward to make one."
      : `Each reflex corner starts a motorcycle, as fast as that corner would move. It crashes at an edge, or on ` +
        `a track that was there first. Here that gives ${counted(tracks.length, "track")}. In 3D, height is time.`,
  ];
}

function showSlabs(stage: Stage, { slabs, tracks }: Reduction): Caption {
  stage.addFaces("slab", slabs);
  stage.addLines("track", stage.clipped(tracks, false));
  return [
    "Slabs",
    "Each edge has a slab: the part of its 45° plane over the edge and over the tracks from its ends. Slabs " +
      "rise for ever, and are cut off here. Seen from below, they already form the roof.",
  ];
}

function showCuts(stage: Stage, { cuts, descents, cellSizes }: Reduction): Caption {
  stage.addLines("descent", descents);
  stage.addToPlan(
    "cut",
    cuts.map((place) => [place]),
  );
  return [
    "Cuts",
    cuts.length === 0
      ? "Merging needs a border in one piece. This one is so already: draw a hole to see a cut."
      : `Merging needs a border in one piece. So from a point on a ridge, two paths descend the roof and join ` +
        `two pieces. With ${counted(cuts.length, "such cut")}, there ${cellSizes.length === 1 ? "is" : "are"} ` +
        `${counted(cellSizes.length, "cell")} to fill like a simple polygon.`,
  ];
}

function showMerge(stage: Stage, merge: Merge, roofs: ReturnType<typeof mergeOf>, title: string): Caption {
  const leftCount = merge.middle - merge.first;
  const path = stage.clipped(roofs.splicingPath, false);
  stage.addToPlan(
    "cutAway",
    stage.clipped(roofs.before, true).map((face) => [...face, at(face, 0)]),
  );
  stage.addFaces("leftRoof", roofs.after.slice(0, leftCount));
  stage.addFaces("rightRoof", roofs.after.slice(leftCount));
  stage.addLines("splicingPath", path);
  return [
    title,
    `The blue roof of ${counted(leftCount, "slab")} meets the green roof of ${merge.end - merge.middle}. The red ` +
      `splicing path, of ${counted(roofs.splicingPath.length, "arc")}, starts at their common vertex and follows ` +
      `where they meet, until it leaves a slab. What lies beyond it, in grey, is cut away.`,
  ];
}

function showResult(stage: Stage, skeleton: Skeleton): Caption {
  const { nodes, faces, arcKinds } = skeleton;
  const placeOf = (node: number): Place => [
    at(nodes, 3 * node),
    at(nodes, 3 * node + 1),
    at(nodes, 3 * node + 2),
  ];
  const isBounded = (path: Path) => path.every((place) => place[2] < Infinity);
  const lines = skeleton
    .arcLines()
    .coordinates.map((line) => line.map((end): Place => [at(end, 0), at(end, 1), 0]));
  stage.addFaces("slab", faces.map((face) => face.map(placeOf)).filter(isBounded));
  for (const [kind, name] of arcKindNames.entries()) {
    stage.addToPlan(
      name,
      lines.filter((_, arc) => arcKinds[arc] === kind),
    );
  }
  return [
    "The skeleton",
    "The last merge of a cell gives the true roof over it. The cells are joined again, and the cuts leave no " +
      "trace. Seen from above, the roof's arcs are the straight skeleton.",
  ];
}

function inMetres(figure: Figure, centre: Point): Figure {
  const projection = new Stereographic(centre);
  const parts = figure.parts.map(({ kind, vertices }) => ({
    kind,
    vertices: vertices.map(([x, y]) => projection.toMetres([x, y])),
  }));
  return { ...figure, parts };
}

function latestEvent({ nodes }: Skeleton): number {
  return nodes.reduce(
    (latest, value, k) => (k % 3 === 2 && value < Infinity ? Math.max(latest, value) : latest),
    0,
  );
}

export function stepOf(engine: Engine, rafter: Rafter, job: Job, given: Figure, wanted: number): Scene {
  const {
    drawing: { lonLat },
    settings: { mitreLimit, medianCuts },
  } = job;
  const [x, y] = verticesOf(given)[0] ?? job.origin;
  const origin: Point = isNear(given, job.origin, lonLat) ? job.origin : [x, y];
  const plane = planeOf(shapeOf(featureOf(given).geometry), lonLat, origin);
  const figure = lonLat ? inMetres(given, origin) : given;
  const skeleton = plane.run(() => rafter.straightSkeleton(featureOf(figure).geometry, { mitreLimit }));
  const box = boxOf(verticesOf(figure));
  const diagonal = box ? Math.hypot(box.right - box.left, box.top - box.bottom) : 1;
  const stage = new Stage(
    plane,
    lonLat ? [0, 0] : origin,
    isLines(figure) ? diagonal / 5 : 1.3 * latestEvent(skeleton),
  );
  stage.addWires(
    "wire",
    figure.parts.map((part) => pathOf(part).map(([x, y]) => [x, y, 0] as const)),
  );

  const subject = [plane.geometry, mitreLimit ?? Infinity, medianCuts, diagonal];
  const reduction = reductionOf(engine, subject);
  const openings = [showMotorcycles, showSlabs, showCuts];
  const merges = mergeCount(reduction.cellSizes);
  const count = openings.length + merges + 1;
  const number = Math.min(wanted, count - 1);
  const show = (): Caption => {
    if (number < openings.length) return at(openings, number)(stage, reduction);
    const merge = mergeAt(reduction.cellSizes, number - openings.length);
    if (!merge) return showResult(stage, skeleton);
    stage.addLines("descent", reduction.descents);
    return showMerge(
      stage,
      merge,
      mergeOf(engine, subject, merge),
      `Merge ${number - openings.length + 1} of ${merges}`,
    );
  };
  const [title, explanation] = show();
  return { ...stage.scene, step: { number, count, title, explanation } };
}
