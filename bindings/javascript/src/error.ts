/** In the order of `error_kinds` in native/exports.cpp, which numbers any other as the last. */
export const engineErrorKinds = [
  "crossing_edges",
  "misplaced_ring",
  "degenerate_ring",
  "lone_point",
  "invalid_coordinate",
  "invalid_speed",
  "wrong_speed_count",
  "roof_never_closes",
  "invalid_input",
  "invalid_argument",
  "limit_exceeded",
  "internal_error",
] as const;

export type ErrorKind = (typeof engineErrorKinds)[number] | "invalid_geojson" | "out_of_memory";

/** From point `index` of a ring or line to the next point. Parts are counted on through a geometry. */
export interface EdgeId {
  part: number;
  index: number;
}

export interface ErrorDetails {
  place?: [number, number] | undefined;
  edges?: EdgeId[];
  featureIndex?: number | undefined;
  cause?: unknown;
}

/** What every call throws. The module stays usable. */
export class RafterError extends Error {
  override readonly name = "RafterError";
  readonly kind: ErrorKind;
  /** Where the fault is, in the coordinates of the input. */
  readonly place: [number, number] | undefined;
  /** The edges at fault. */
  readonly edges: EdgeId[];
  /** Which feature of a collection is at fault. */
  readonly featureIndex: number | undefined;

  constructor(kind: ErrorKind, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? {} : { cause: details.cause });
    this.kind = kind;
    this.place = details.place;
    this.edges = details.edges ?? [];
    this.featureIndex = details.featureIndex;
  }
}

/** A value as a message shows it. */
export function shown(value: unknown): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}
