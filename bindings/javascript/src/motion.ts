// How edges and corners move: the options that skeletons and offsets share.

import type { CommonOptions, FeatureOptions, PerFeature } from "./options.js";
import { forEdges, optionalNumber, type EdgeValues, type Request } from "./wire.js";

/** In the order of `rafter::line_side`. */
const lineSides = ["both", "left", "right"] as const;

/** The mitre limit that makes corners and ends round. */
export const roundCorners = 1.005;

export interface MotionOptions<Member> extends CommonOptions {
  /** No reflex corner moves faster than this. By default 5 for an offset, and infinite for a skeleton. */
  mitreLimit?: PerFeature<number, Member>;
  /** How fast each edge moves. At 0 it stands. */
  speeds?: PerFeature<EdgeValues, Member>;
  /** A corner that would slide faster than this along its faster edge gets a step. 8 by default. */
  slideLimit?: PerFeature<number, Member>;
  /** For lines: a band stops where its line does. */
  flatEnds?: PerFeature<boolean, Member>;
  /** For lines: the side that moves, as seen along the line. */
  lineSide?: PerFeature<(typeof lineSides)[number], Member>;
}

export const motionNames = ["mitreLimit", "speeds", "slideLimit", "flatEnds", "lineSide"] as const;

export function motionRequest(
  own: FeatureOptions<(typeof motionNames)[number]>,
  mitreLimit: number,
): Request {
  return [
    own.number("mitreLimit") ?? mitreLimit,
    forEdges(own.edgeValues("speeds")),
    optionalNumber(own.number("slideLimit")),
    own.flag("flatEnds") ?? false,
    own.choice("lineSide", lineSides, "both"),
  ];
}
