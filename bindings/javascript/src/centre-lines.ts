import type { Engine } from "./engine.js";
import { forEachFeature, reassembled } from "./features.js";
import type { Feature, GeoJson, MultiLineString, Position } from "./geojson.js";
import { checkOptions, FeatureOptions, type CommonOptions, type PerFeature } from "./options.js";
import { planeOf, type Plane } from "./plane.js";
import type { Reply } from "./wire.js";

export interface CentreLineOptions<Member = Feature> extends CommonOptions {
  /** Each loose end goes on to the boundary. */
  extend?: PerFeature<boolean, Member>;
  /** One line for each polygon: its main way from end to end. */
  single?: PerFeature<boolean, Member>;
  /** Evens out bends that are shorter than the shape is wide. */
  smooth?: PerFeature<boolean, Member>;
  /** Only the true middles. True by default. */
  tidy?: PerFeature<boolean, Member>;
  /** Side branches shorter than this are pruned. */
  minSpurLength?: PerFeature<number, Member>;
  /** By default 1.5 for tidy and single lines, and otherwise infinite. */
  mitreLimit?: PerFeature<number, Member>;
  /** Each position gets its time as a third number. In a corridor, that is half the width. */
  timeAsZ?: PerFeature<boolean, Member>;
}

const names = ["extend", "single", "smooth", "tidy", "minSpurLength", "mitreLimit", "timeAsZ"] as const;

function readLines(reply: Reply, { restore }: Plane, timeAsZ: boolean): MultiLineString {
  const readPosition = (): Position => {
    const position = restore(reply.number(), reply.number());
    const time = reply.number();
    return timeAsZ ? [...position, time] : position;
  };
  const readLine = () => {
    const line = reply.list(readPosition);
    // GeoJSON has no line of one point.
    return line.length === 1 ? [line.flat(), line.flat()] : line;
  };
  return { type: "MultiLineString", coordinates: reply.list(readLine) };
}

export function centreLines(engine: Engine, input: GeoJson, options: CentreLineOptions<never>): GeoJson {
  checkOptions(options, names);
  const results = forEachFeature(input, options, (shape, feature, index) => {
    const own = new FeatureOptions<(typeof names)[number]>(options, feature, index);
    const plane = planeOf(shape, options.lonLat ?? false);
    const timeAsZ = own.flag("timeAsZ") ?? false;
    const request = [
      plane.geometry,
      own.number("minSpurLength") ?? 0,
      own.flag("extend") ?? false,
      own.flag("tidy") ?? true,
      own.flag("single") ?? false,
      own.flag("smooth") ?? false,
      own.number("mitreLimit") ?? Infinity,
    ];
    return plane.run(() => engine.call("centreLines", request, (reply) => readLines(reply, plane, timeAsZ)));
  });
  return reassembled(input, results, "MultiLineString");
}
