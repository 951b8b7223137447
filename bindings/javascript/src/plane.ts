// A shape on the plane in which the library works, and the way back to the caller's coordinates.

import { RafterError } from "./error.js";
import { encode, requireEdges, type Point, type Shape } from "./shape.js";
import { Stereographic, wrapped } from "./stereographic.js";

export interface Plane {
  /** The shape, ready for a request. */
  readonly geometry: Float64Array;
  readonly restore: (x: number, y: number) => [number, number];
  /** Runs a call of the library, whose errors then name the caller's coordinates. */
  readonly run: <Result>(call: () => Result) => Result;
}

/** A shape this far round the globe from its centre could hold a pole, or meet itself at the back. */
const widestTurn = 90;

function requireDegrees(point: Point, part: number, index: number): void {
  const [x, y] = point;
  if (Math.abs(x) <= 360 && Math.abs(y) <= 90) return;
  throw new RafterError(
    "invalid_coordinate",
    `(${x}, ${y}) is not a longitude and a latitude, as lonLat needs`,
    {
      place: [x, y],
      edges: [{ part, index }],
    },
  );
}

function requireNear([centre]: Point, [x, y]: Point): void {
  if (Math.abs(wrapped(x - centre)) < widestTurn) return;
  const message = `lonLat cannot reach half way round the globe or round a pole, as at (${x}, ${y})`;
  throw new RafterError("limit_exceeded", message, { place: [x, y] });
}

/** The middle of the shape's box. In degrees, that box may lie across the 180th meridian. */
export function middleOf(shape: Shape, lonLat: boolean): Point | undefined {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  let first: number | undefined;
  for (const [part, { points }] of shape.entries()) {
    for (const [index, point] of points.entries()) {
      if (lonLat) requireDegrees(point, part, index);
      first ??= point[0];
      const x = lonLat ? first + wrapped(point[0] - first) : point[0];
      [west, east] = [Math.min(west, x), Math.max(east, x)];
      [south, north] = [Math.min(south, point[1]), Math.max(north, point[1])];
    }
  }
  return first === undefined ? undefined : [(west + east) / 2, (south + north) / 2];
}

function inDegrees(error: RafterError, restore: Plane["restore"]): RafterError {
  const message = error.message.replace(
    /\((-?\d[\d.e+-]*), (-?\d[\d.e+-]*)\)/g,
    (_, x: string, y: string) => `(${restore(Number(x), Number(y)).join(", ")})`,
  );
  return new RafterError(error.kind, message, {
    place: error.place && restore(...error.place),
    edges: error.edges,
  });
}

/** Projects degrees about `centre`. The shape's own vertices come back digit for digit. */
function projected(shape: Shape, centre: Point): Plane {
  const projection = new Stereographic(centre);
  const vertices = new Map<string, Point>();
  const project = (point: Point) => {
    requireNear(centre, point);
    const metres = projection.toMetres(point);
    // A longitude a whole turn away would tear the result apart.
    const turns = Math.round((centre[0] - point[0]) / 360);
    vertices.set(metres.join(), [point[0] + 360 * turns, point[1]]);
    return metres;
  };
  const restore: Plane["restore"] = (x, y) => {
    const degrees = vertices.get(`${x},${y}`) ?? projection.toDegrees(x, y);
    requireNear(centre, degrees);
    return [degrees[0], degrees[1]];
  };
  return {
    geometry: encode(shape.map(({ kind, points }) => ({ kind, points: points.map(project) }))),
    restore,
    run(call) {
      try {
        return call();
      } catch (error) {
        throw error instanceof RafterError && error.kind !== "limit_exceeded"
          ? inDegrees(error, restore)
          : error;
      }
    },
  };
}

/** Degrees are projected about `centre`, which is the shape's own middle by default. */
export function planeOf(shape: Shape, lonLat: boolean, centre?: Point): Plane {
  requireEdges(shape);
  const middle = lonLat ? middleOf(shape, true) : undefined;
  if (middle) return projected(shape, centre ?? middle);
  return { geometry: encode(shape), restore: (x, y) => [x, y], run: (call) => call() };
}
