import { expect, test } from "@playwright/test";
import { arcKindNames, load } from "rafter-skeleton";
import { at } from "../../src/at.js";
import {
  areaOf,
  bowTie,
  box,
  collection,
  feature,
  pointsOf,
  polygon,
  seeded,
  star,
  sum,
} from "../support/shapes.js";

const rafter = await load();

test("a box has its nodes, arcs and faces", () => {
  const skeleton = rafter.straightSkeleton(box(4, 2));
  expect([...skeleton.nodes]).toEqual(pointsOf("0 0 0,4 0 0,4 2 0,0 2 0,3 1 1,1 1 1").flat());
  expect(skeleton.faces).toEqual(pointsOf("0 1 4 5,1 2 4,2 3 5 4,3 0 5"));
  expect([...skeleton.faceEdges]).toEqual([0, 1, 2, 3]);
  expect(skeleton.arcs).toHaveLength(2 * 5);
  expect(skeleton.arcLines().coordinates).toContainEqual(pointsOf("4 2,3 1"));
  expect(structuredClone(skeleton).faces).toEqual(skeleton.faces);
});

test("a reflex corner starts a valley", () => {
  const ell = rafter.straightSkeleton(polygon("0 0,6 0,6 2,2 2,2 6,0 6"));
  const valleys = ell
    .arcLines()
    .coordinates.filter((_, arc) => arcKindNames[at(ell.arcKinds, arc)] === "valley");
  expect(valleys).toEqual([pointsOf("2 2,1 1")]);
});

test("faces tile seeded polygons", () => {
  const random = seeded(1);
  for (let count = 3; count < 60; ++count) {
    const shape = star(count, random);
    const areas = rafter
      .straightSkeleton(shape)
      .facePolygons()
      .map((face) => (face ? areaOf(face) : NaN));
    expect(sum(areas)).toBeCloseTo(areaOf(shape), 9);
  }
});

test("the outside ends in rays", () => {
  const outside = rafter.straightSkeleton(box(3, 4), { side: "outside" });
  expect(outside.nodes.filter((value) => value === Infinity)).toHaveLength(4);
  expect(outside.facePolygons()).toEqual([null, null, null, null]);
  const ray = outside.arcLines().coordinates.find((line) => String(line[0]) === "0,0");
  expect(ray?.[1]).toEqual([expect.closeTo(-5 / Math.SQRT2), expect.closeTo(-5 / Math.SQRT2)]);
});

test("speeds move the ridge", () => {
  const { nodes } = rafter.straightSkeleton(box(10, 6), { speeds: [2, 0, 1, 0] });
  expect([...nodes.slice(-2)]).toEqual([4, 2]);
});

test("each skeleton gives its own offsets, whatever was computed since", () => {
  const skeletons = rafter.straightSkeleton(
    collection(feature(box(4, 4), { n: 1 }), feature(box(8, 8), { n: 2 })),
  );
  const areas = () => skeletons.map((skeleton) => areaOf(skeleton.offset(-1).geometry));
  expect(areas()).toEqual([4, 36]);
  expect(() => rafter.straightSkeleton(bowTie)).toThrow();
  expect(areaOf(at(skeletons, 1).offset(-2).geometry)).toBe(16);
  expect(skeletons.map((skeleton) => skeleton.arcLines().properties.n)).toEqual([1, 2]);
  expect(() => at(skeletons, 0).offset(1)).toThrow(/outside/);
});
