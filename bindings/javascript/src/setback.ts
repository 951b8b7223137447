import type { Engine } from "./engine.js";
import { forEachFeature, reassembled } from "./features.js";
import type { Feature, GeoJson } from "./geojson.js";
import { polygonsOf } from "./offset.js";
import { badOption, checkOptions, FeatureOptions, type CommonOptions, type PerFeature } from "./options.js";
import { planeOf } from "./plane.js";
import { forEdges } from "./wire.js";

export interface SetbackOptions<Member = Feature> extends CommonOptions {
  /** Gives the band round each edge mitred ends. They are round by default. */
  mitreLimit?: PerFeature<number, Member>;
}

export function setback(
  engine: Engine,
  input: GeoJson,
  distances: unknown,
  options: SetbackOptions<never>,
): GeoJson {
  checkOptions(options, ["mitreLimit"]);
  const given = { ...options, distances };
  const results = forEachFeature(input, options, (shape, feature, index) => {
    const own = new FeatureOptions(given, feature, index);
    const ownDistances = own.edgeValues("distances");
    if (ownDistances === undefined) throw badOption("distances", "a number or an array", ownDistances);
    const rest = [forEdges(ownDistances), own.number("mitreLimit") ?? Infinity];
    return polygonsOf(engine, "setback", planeOf(shape, options.lonLat ?? false), rest);
  });
  return reassembled(input, results, "MultiPolygon");
}
