// The options of one building, as a call of the engine.

import type { Call } from "./engine.js";
import { RafterError } from "./error.js";
import type { FeatureOptions, PerFeature } from "./options.js";
import { forEdges, optionalNumber, type EdgeValues, type Request } from "./wire.js";

/** In the order of `rafter::roof_shape`. */
const shapes = [
  "flat",
  "hipped",
  "gabled",
  "half-hipped",
  "mansard",
  "gambrel",
  "skillion",
  "pyramidal",
] as const;

export interface RoofStyle<Member> {
  /** Hipped by default. Where a shape does not suit a footprint, it gets the nearest that does. */
  shape?: PerFeature<(typeof shapes)[number], Member>;
  /** In degrees, 45 by default. */
  pitch?: PerFeature<number, Member>;
  /** The top above the walls. The pitch follows from it. */
  roofHeight?: PerFeature<number, Member>;
  /** The top above the ground. The walls follow from it. */
  totalHeight?: PerFeature<number, Member>;
  /** The floor above the ground. */
  baseHeight?: PerFeature<number, Member>;
  /** Where the main slope faces, in degrees clockwise from north. */
  direction?: PerFeature<number, Member>;
  /** Without a direction: the ridge runs across the longest side. */
  ridgeAcross?: PerFeature<boolean, Member>;
  /** Bumps and notches smaller than this do not shape the roof. */
  detail?: PerFeature<number, Member>;
  /** How far the slopes go on beyond the walls. */
  eaves?: PerFeature<number, Member>;
  /** From the floor to the foot of the roof. */
  wallHeight?: PerFeature<number, Member>;
  /** The roof is cut flat at this height above the walls. */
  maxHeight?: PerFeature<number, Member>;
  /** In place of a shape: a pitch for each edge, where 90 is a gable. */
  pitches?: PerFeature<EdgeValues, Member>;
  /** With `pitches`: how far the roof stands out, over a level soffit. */
  overhang?: PerFeature<number, Member>;
}

const shapedNames = [
  "shape",
  "pitch",
  "roofHeight",
  "totalHeight",
  "baseHeight",
  "direction",
  "ridgeAcross",
  "detail",
  "eaves",
] as const;

export const styleNames = [...shapedNames, "wallHeight", "maxHeight", "pitches", "overhang"] as const;

type Style = FeatureOptions<(typeof styleNames)[number]>;

function shapedRequest(own: Style): Request {
  if (own.has("overhang"))
    throw new RafterError("invalid_argument", "overhang needs pitches; a shape takes eaves");
  return [
    own.choice("shape", shapes, "hipped"),
    own.number("wallHeight") ?? 0,
    own.number("pitch") ?? 45,
    optionalNumber(own.number("roofHeight")),
    optionalNumber(own.number("maxHeight")),
    optionalNumber(own.number("totalHeight")),
    own.number("baseHeight") ?? 0,
    optionalNumber(own.number("direction")),
    own.flag("ridgeAcross") ?? false,
    own.number("detail") ?? 0,
    own.number("eaves") ?? 0,
  ];
}

function pitchedRequest(own: Style, pitches: EdgeValues): Request {
  const clash = shapedNames.find((name) => own.has(name));
  if (clash) throw new RafterError("invalid_argument", `a roof with pitches takes no ${clash}`);
  return [
    forEdges(pitches),
    optionalNumber(own.number("maxHeight")),
    own.number("wallHeight") ?? 0,
    own.number("overhang") ?? 0,
  ];
}

/** The call, and what follows the geometry in its request. */
export function callFor(own: Style): [Call, Request] {
  const pitches = own.edgeValues("pitches");
  return pitches === undefined
    ? ["building", shapedRequest(own)]
    : ["pitchedRoof", pitchedRequest(own, pitches)];
}
