import { centreLines, type CentreLineOptions } from "./centre-lines.js";
import type { Engine } from "./engine.js";
import type {
  AnyFeature,
  FeatureCollection,
  FeatureOf,
  GeoJson,
  Geometry,
  MultiLineString,
  MultiPolygon,
  Reshaped,
} from "./geojson.js";
import type { Mesh } from "./mesh.js";
import { offset, type OffsetOptions } from "./offset.js";
import { roof, type RoofOptions } from "./roof.js";
import { setback, type SetbackOptions } from "./setback.js";
import { straightSkeleton, type Skeleton, type SkeletonOptions } from "./skeleton.js";
import type { EdgeValues } from "./wire.js";

/** A skeleton, or one for each feature of a collection. */
export type SkeletonOf<Input> = unknown extends Input
  ? Input
  : Input extends FeatureCollection<infer Member>
    ? Skeleton<Member>[]
    : Skeleton<Input extends AnyFeature ? Input : Geometry>;

/** Each call is synchronous, leaves its input alone, and throws a `RafterError` for what it refuses. */
export interface Rafter {
  /** Grows each geometry by a positive distance, or shrinks it by a negative one. */
  readonly offset: <Input extends GeoJson>(
    input: Input,
    distance: number | ((feature: FeatureOf<Input>, index: number) => number),
    options?: OffsetOptions<FeatureOf<Input>>,
  ) => Reshaped<Input, MultiPolygon>;

  /** What is left of each polygon when each edge keeps its own distance. */
  readonly setback: <Input extends GeoJson>(
    input: Input,
    distances: EdgeValues | ((feature: FeatureOf<Input>, index: number) => EdgeValues),
    options?: SetbackOptions<FeatureOf<Input>>,
  ) => Reshaped<Input, MultiPolygon>;

  /** The middles of rivers, roads and other long shapes. */
  readonly centreLines: <Input extends GeoJson>(
    input: Input,
    options?: CentreLineOptions<FeatureOf<Input>>,
  ) => Reshaped<Input, MultiLineString>;

  /** A building on each footprint, all in one mesh. */
  readonly roof: <Input extends GeoJson>(
    input: Input,
    options?: RoofOptions<FeatureOf<Input>>,
  ) => Mesh<FeatureOf<Input>>;

  readonly straightSkeleton: <Input extends GeoJson>(
    input: Input,
    options?: SkeletonOptions<FeatureOf<Input>>,
  ) => SkeletonOf<Input>;
}

export function rafterOn(engine: Engine): Rafter {
  // The compiler cannot follow the kind of an input through to its result.
  return {
    offset: (input, distance, options = {}) => offset(engine, input, distance, options) as never,
    setback: (input, distances, options = {}) => setback(engine, input, distances, options) as never,
    centreLines: (input, options = {}) => centreLines(engine, input, options) as never,
    roof: (input, options = {}) => roof(engine, input, options) as never,
    straightSkeleton: (input, options = {}) => straightSkeleton(engine, input, options) as never,
  };
}
