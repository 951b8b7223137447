import { expect, test } from "@playwright/test";
import { load } from "rafter-skeleton";
import { box, feature, pointsOf, polygon } from "../support/shapes.js";

const rafter = await load();
const road = polygon("0 1,1 0,100 0,100 10,0 10");

test("lines are tidy by default, and can be extended", () => {
  expect(rafter.centreLines(road).coordinates).toEqual([pointsOf("5 5,95 5")]);
  expect(rafter.centreLines(feature(road, { name: "A1" }), { extend: true, timeAsZ: true })).toEqual(
    feature(
      { type: "MultiLineString", coordinates: [pointsOf("0 5 0,5 5 5,95 5 5,100 5 0")] },
      { name: "A1" },
    ),
  );
  expect(rafter.centreLines(road, { tidy: false }).coordinates.flat().length).toBeGreaterThan(2);
});

test("a fork has three lines, or one if asked", () => {
  const fork = polygon("0 0,100 0,100 10,55 10,55 40,45 40,45 10,0 10");
  expect(rafter.centreLines(fork).coordinates).toHaveLength(3);
  expect(rafter.centreLines(fork, { single: true }).coordinates).toHaveLength(1);
  expect(rafter.centreLines(fork, { minSpurLength: 35 }).coordinates).toHaveLength(1);
});

test("smoothing rounds a bend", () => {
  const bend = polygon("0 0,50 0,50 50,40 50,40 10,0 10");
  const pointCount = (smooth: boolean) => rafter.centreLines(bend, { smooth }).coordinates.flat().length;
  expect(pointCount(true)).toBeGreaterThan(2 * pointCount(false));
});

test("a centre that is a point is still a line of two positions", () => {
  expect(rafter.centreLines(box(2, 2), { tidy: false }).coordinates).toEqual([pointsOf("1 1,1 1")]);
});
