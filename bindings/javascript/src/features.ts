// Takes GeoJSON apart into features, and puts results together in the same way.

import { RafterError } from "./error.js";
import type { AnyFeature, FeatureCollection, GeoJson, Geometry } from "./geojson.js";
import type { CommonOptions } from "./options.js";
import { itemsOf, membersOf, notGeoJson, shapeOf, type Shape } from "./shape.js";

export function featuresOf(input: GeoJson): AnyFeature[] {
  membersOf(input, "the input");
  if (input.type === "Feature") return [input];
  if (input.type !== "FeatureCollection") return [{ type: "Feature", geometry: input, properties: null }];
  for (const [index, feature] of itemsOf(input.features, "features").entries()) {
    const { type } = membersOf(feature, `features[${index}]`);
    if (type !== "Feature") throw notGeoJson(`features[${index}].type`, '"Feature"', type);
  }
  return input.features;
}

function naming(featureIndex: number, { kind, message, place, edges, cause }: RafterError): RafterError {
  return new RafterError(kind, `feature ${featureIndex}: ${message}`, { place, edges, cause, featureIndex });
}

export interface Worked<Result> {
  feature: AnyFeature;
  /** Missing if the feature has no geometry, or was refused. */
  result?: Result;
}

export function forEachFeature<Result>(
  input: GeoJson,
  { onInvalid }: CommonOptions,
  work: (shape: Shape, feature: AnyFeature, index: number) => Result,
): Worked<Result>[] {
  return featuresOf(input).map((feature, index) => {
    try {
      return feature.geometry === null
        ? { feature }
        : { feature, result: work(shapeOf(feature.geometry), feature, index) };
    } catch (error) {
      if (!(error instanceof RafterError)) throw error;
      const named = input.type === "FeatureCollection" ? naming(index, error) : error;
      if (!onInvalid) throw named;
      onInvalid(named);
      return { feature };
    }
  });
}

/** A copy with other members. The box is left out, being that of the input. */
function updated<Original extends object>(original: Original, members: Partial<Original>): Original {
  const copy: Original & { bbox?: unknown } = { ...original, ...members };
  delete copy.bbox;
  return copy;
}

/** A bare geometry gives way to `geometry`, and a feature gets it. */
export function withGeometry(input: Geometry | AnyFeature, geometry: Geometry): Geometry | AnyFeature {
  return input.type === "Feature" ? featureWith(input, geometry) : geometry;
}

function featureWith(feature: AnyFeature, geometry: Geometry): AnyFeature {
  return updated(feature, { geometry: feature.geometry && geometry });
}

/** The same kind of GeoJSON as `input`, with the results as its geometries. */
export function reassembled(
  input: GeoJson,
  results: Worked<Geometry>[],
  type: "MultiPolygon" | "MultiLineString",
): GeoJson {
  const orEmpty = (result: Geometry | undefined): Geometry => result ?? { type, coordinates: [] };
  if (input.type !== "FeatureCollection") return withGeometry(input, orEmpty(results[0]?.result));
  const features = results.map(({ feature, result }) => featureWith(feature, orEmpty(result)));
  return updated<FeatureCollection<AnyFeature>>(input, { features });
}
