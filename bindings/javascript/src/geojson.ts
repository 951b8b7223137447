// The types of RFC 7946. They accept those of @types/geojson, and results can be assigned to them.

export type Position = number[];

export interface Polygon {
  type: "Polygon";
  coordinates: Position[][];
}

export interface MultiPolygon {
  type: "MultiPolygon";
  coordinates: Position[][][];
}

export interface MultiLineString {
  type: "MultiLineString";
  coordinates: Position[][];
}

export type Geometry =
  | Polygon
  | MultiPolygon
  | MultiLineString
  | { type: "LineString" | "MultiPoint"; coordinates: Position[] }
  | { type: "Point"; coordinates: Position }
  | { type: "GeometryCollection"; geometries: Geometry[] };

export interface Feature<Shape = Geometry | null, Properties = Record<string, unknown> | null> {
  type: "Feature";
  id?: string | number | undefined;
  geometry: Shape;
  properties: Properties;
}

export interface FeatureCollection<Member = Feature> {
  type: "FeatureCollection";
  features: Member[];
}

export type AnyFeature = Feature<Geometry | null, unknown>;

export type GeoJson = Geometry | AnyFeature | FeatureCollection<AnyFeature>;

/** The kind of thing that `Input` is, with a `Shape` for each geometry. `any` stays `any`. */
export type Reshaped<Input, Shape> = unknown extends Input
  ? Input
  : Input extends FeatureCollection<infer Member>
    ? FeatureCollection<Reshaped<Member, Shape>>
    : Input extends Feature<infer Given, infer Properties>
      ? Feature<Shape | Extract<Given, null>, Properties>
      : Shape;

/** The features of `Input`. A bare geometry counts as one without properties. */
export type FeatureOf<Input> = unknown extends Input
  ? Input
  : Input extends FeatureCollection<infer Member>
    ? Member
    : Input extends AnyFeature
      ? Input
      : Feature<Input, null>;
