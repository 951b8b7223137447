import type { Call, Engine } from "./engine.js";
import { forEachFeature, reassembled } from "./features.js";
import type { Feature, GeoJson, MultiPolygon, Position } from "./geojson.js";
import { motionNames, motionRequest, type MotionOptions } from "./motion.js";
import { badOption, checkOptions, FeatureOptions } from "./options.js";
import { planeOf, type Plane } from "./plane.js";
import { isPoints } from "./shape.js";
import type { Reply, Request } from "./wire.js";

export type OffsetOptions<Member = Feature> = MotionOptions<Member>;

const defaultMitreLimit = 5;

export function closed(ring: Position[]): Position[] {
  if (ring[0]) ring.push([...ring[0]]);
  return ring;
}

export function readPolygons(reply: Reply, { restore }: Plane): MultiPolygon {
  const readRing = () => closed(reply.list(() => restore(reply.number(), reply.number())));
  return { type: "MultiPolygon", coordinates: reply.list(() => [readRing(), ...reply.list(readRing)]) };
}

/** `rest` is what follows the geometry in the request. */
export function polygonsOf(engine: Engine, call: Call, plane: Plane, rest: Request): MultiPolygon {
  return plane.run(() => engine.call(call, [plane.geometry, ...rest], (reply) => readPolygons(reply, plane)));
}

export function offset(
  engine: Engine,
  input: GeoJson,
  distance: unknown,
  options: OffsetOptions<never>,
): GeoJson {
  checkOptions(options, motionNames);
  const given = { ...options, distance };
  const results = forEachFeature(input, options, (shape, feature, index) => {
    const own = new FeatureOptions(given, feature, index);
    const ownDistance = own.number("distance");
    if (ownDistance === undefined) throw badOption("distance", "a number", ownDistance);
    const lonLat = options.lonLat ?? false;
    if (shape.length === 0 || !shape.every(isPoints)) {
      return polygonsOf(engine, "offset", planeOf(shape, lonLat), [
        ...motionRequest(own, defaultMitreLimit),
        ownDistance,
      ]);
    }
    const plane = planeOf(
      shape.map(({ points }) => ({ kind: "line", points })),
      lonLat,
    );
    return polygonsOf(engine, "pointOffset", plane, [
      own.number("mitreLimit") ?? defaultMitreLimit,
      ownDistance,
    ]);
  });
  return reassembled(input, results, "MultiPolygon");
}
