import { at } from "./at.js";
import type { Engine } from "./engine.js";
import { forEachFeature, withGeometry } from "./features.js";
import type {
  AnyFeature,
  Feature,
  GeoJson,
  Geometry,
  MultiLineString,
  MultiPolygon,
  Polygon,
  Reshaped,
} from "./geojson.js";
import { motionNames, motionRequest, type MotionOptions } from "./motion.js";
import { closed, readPolygons } from "./offset.js";
import { badOption, checkOptions, FeatureOptions, type PerFeature } from "./options.js";
import { planeOf, type Plane } from "./plane.js";
import type { Reply, Request } from "./wire.js";

/** What the numbers in `Skeleton.arcKinds` stand for. */
export const arcKindNames = ["ridge", "valley", "flat"] as const;

/** In the order of `rafter::side`. */
const sides = ["inside", "outside", "both"] as const;

export interface SkeletonOptions<Member = Feature> extends MotionOptions<Member> {
  /** The part of the plane that the skeleton of polygons covers. The inside by default. */
  side?: PerFeature<(typeof sides)[number], Member>;
  /** With speeds: a skeleton in place of the error `roof_never_closes`. */
  allowOpenRoof?: PerFeature<boolean, Member>;
}

const names = [...motionNames, "side", "allowOpenRoof"] as const;

interface Tables {
  /** x, y and time of each node. The far end of a ray has infinite time, and its velocity for x and y. */
  readonly nodes: Float64Array<ArrayBuffer>;
  /** The two nodes of each arc, the earlier first. */
  readonly arcs: Uint32Array<ArrayBuffer>;
  /** For each arc, a place in `arcKindNames`. */
  readonly arcKinds: Uint8Array<ArrayBuffer>;
  /** For each face, its input edge, counted on through all rings or lines. */
  readonly faceEdges: Uint32Array<ArrayBuffer>;
  /** The nodes of each face, counter-clockwise, starting with the ends of its edge. */
  readonly faces: number[][];
}

/** The skeleton of one geometry or feature. */
export interface Skeleton<Input = Geometry> extends Tables {
  /** The offset at a distance, on a side that the skeleton covers. */
  offset(distance: number): Reshaped<Input, MultiPolygon>;
  /** A line for each arc. Rays are cut at the length of the input's diagonal. */
  arcLines(): Reshaped<Input, MultiLineString>;
  /** A polygon for each face, or `null` for one that is unbounded. */
  facePolygons(): (Polygon | null)[];
}

function readTables(reply: Reply): Tables {
  const readNumber = () => reply.number();
  return {
    nodes: reply.table(3).slice(),
    arcs: new Uint32Array(reply.table(2)),
    arcKinds: new Uint8Array(reply.table(1)),
    faceEdges: new Uint32Array(reply.table(1)),
    faces: reply.list(() => reply.list(readNumber)),
  };
}

function restored(nodes: Float64Array, { restore }: Plane): Float64Array<ArrayBuffer> {
  const copy = nodes.slice();
  for (let k = 0; k < nodes.length; k += 3) {
    if (nodes[k + 2] !== Infinity) copy.set(restore(at(nodes, k), at(nodes, k + 1)), k);
  }
  return copy;
}

function diagonalOf(nodes: Float64Array): number {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let k = 0; nodes[k + 2] === 0; k += 3) {
    [left, right] = [Math.min(left, at(nodes, k)), Math.max(right, at(nodes, k))];
    [bottom, top] = [Math.min(bottom, at(nodes, k + 1)), Math.max(top, at(nodes, k + 1))];
  }
  return Math.hypot(right - left, top - bottom);
}

interface Source {
  engine: Engine;
  plane: Plane;
  request: Request;
  /** In the plane. */
  tables: Tables;
  /** In the caller's coordinates. */
  nodes: Float64Array<ArrayBuffer>;
}

function compute(engine: Engine, plane: Plane, request: Request, lonLat: boolean): Source {
  const tables = plane.run(() => engine.call("skeleton", request, readTables));
  return { engine, plane, request, tables, nodes: lonLat ? restored(tables.nodes, plane) : tables.nodes };
}

/** The methods are on the prototype, so that the tables can be posted to another thread. */
class ComputedSkeleton implements Tables {
  readonly nodes;
  readonly arcs;
  readonly arcKinds;
  readonly faceEdges;
  readonly faces;
  readonly #source: Source;
  readonly #input: Geometry | AnyFeature;

  constructor(source: Source, input: Geometry | AnyFeature) {
    this.nodes = source.nodes;
    this.arcs = source.tables.arcs;
    this.arcKinds = source.tables.arcKinds;
    this.faceEdges = source.tables.faceEdges;
    this.faces = source.tables.faces;
    this.#source = source;
    this.#input = input;
  }

  offset(distance: unknown): Geometry | AnyFeature {
    if (typeof distance !== "number") throw badOption("distance", "a number", distance);
    const { engine, plane, request } = this.#source;
    const polygons = plane.run(() => {
      if (!engine.holdsSkeleton(request)) engine.call("skeleton", request, () => undefined);
      return engine.call("skeletonOffset", [distance], (reply) => readPolygons(reply, plane));
    });
    return withGeometry(this.#input, polygons);
  }

  arcLines(): Geometry | AnyFeature {
    const { plane, tables } = this.#source;
    const reach = diagonalOf(tables.nodes);
    const rayEnd = (start: number, far: number) => {
      const [east, north] = [at(tables.nodes, 3 * far), at(tables.nodes, 3 * far + 1)];
      const time = reach / (Math.hypot(east, north) || 1);
      return plane.restore(
        at(tables.nodes, 3 * start) + time * east,
        at(tables.nodes, 3 * start + 1) + time * north,
      );
    };
    const coordinates = Array.from(this.arcKinds, (_, arc) => {
      const [from, to] = [at(this.arcs, 2 * arc), at(this.arcs, 2 * arc + 1)];
      return [this.#position(from), this.#isInfinite(to) ? rayEnd(from, to) : this.#position(to)];
    });
    return withGeometry(this.#input, { type: "MultiLineString", coordinates });
  }

  facePolygons(): (Polygon | null)[] {
    return this.faces.map((face) => {
      if (face.some((node) => this.#isInfinite(node))) return null;
      return { type: "Polygon", coordinates: [closed(face.map((node) => this.#position(node)))] };
    });
  }

  #isInfinite(node: number): boolean {
    return this.nodes[3 * node + 2] === Infinity;
  }

  #position(node: number): number[] {
    return [at(this.nodes, 3 * node), at(this.nodes, 3 * node + 1)];
  }
}

export function straightSkeleton(
  engine: Engine,
  input: GeoJson,
  options: SkeletonOptions<never>,
): Tables | Tables[] {
  checkOptions(options, names);
  const lonLat = options.lonLat ?? false;
  const solve = (plane: Plane, own: FeatureOptions<(typeof names)[number]>) => {
    const rules = [
      ...motionRequest(own, Infinity),
      own.choice("side", sides, "inside"),
      own.flag("allowOpenRoof") ?? false,
    ];
    return compute(engine, plane, [plane.geometry, ...rules], lonLat);
  };
  const skeletons = forEachFeature(input, options, (shape, feature, index) =>
    solve(planeOf(shape, lonLat), new FeatureOptions(options, feature, index)),
  ).map(({ feature, result }, index) => {
    const source = result ?? solve(planeOf([], false), new FeatureOptions({ side: "both" }, feature, index));
    return new ComputedSkeleton(source, input.type === "FeatureCollection" ? feature : input);
  });
  return input.type === "FeatureCollection" ? skeletons : at(skeletons, 0);
}
