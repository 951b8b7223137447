import type { Engine } from "./engine.js";
import { RafterError } from "./error.js";
import { forEachFeature } from "./features.js";
import type { Feature, GeoJson } from "./geojson.js";
import { joined, readSolid, type Mesh } from "./mesh.js";
import { badOption, checkOptions, FeatureOptions, type CommonOptions, type PerFeature } from "./options.js";
import { middleOf, planeOf } from "./plane.js";
import { isPoint, type Point, type Shape } from "./shape.js";
import { Stereographic } from "./stereographic.js";
import { forEdges, optionalNumber, type EdgeValues, type Request } from "./wire.js";

const shapes = ["hipped", "gabled"] as const;

export interface RoofOptions<Member = Feature> extends CommonOptions {
  /** Hipped by default. */
  shape?: PerFeature<(typeof shapes)[number], Member>;
  /** In degrees, 45 by default. A hipped roof takes one for each edge too, and then 90 is a gable. */
  pitch?: PerFeature<EdgeValues, Member>;
  /** The height of the eaves. */
  wallHeight?: PerFeature<number, Member>;
  /** The roof is cut flat at this height above its eaves. */
  maxHeight?: PerFeature<number, Member>;
  /** How far the eaves stand out from the walls. */
  overhang?: PerFeature<number, Member>;
  /**
   * The place from which vertices are measured. "auto" is the middle of the first geometry, and the default with
   * `lonLat`.
   */
  origin?: "auto" | readonly [number, number] | undefined;
}

const names = ["shape", "pitch", "wallHeight", "maxHeight", "overhang", "origin"] as const;

/** From the centre of a projection to where its lengths are 0.1% too long. */
const trueRadius = 400_000;

function styleRequest(own: FeatureOptions<(typeof names)[number]>): Request {
  const shape = own.choice("shape", shapes);
  const pitch = own.edgeValues("pitch") ?? 45;
  if (shapes[shape] !== "hipped" && typeof pitch !== "number") {
    throw badOption("the pitch of a roof that is not hipped", "one number", pitch);
  }
  return [
    shape,
    forEdges(pitch),
    optionalNumber(own.number("maxHeight")),
    own.number("wallHeight") ?? 0,
    own.number("overhang") ?? 0,
  ];
}

/** Undefined if the origin is still to be chosen. */
function givenOrigin({
  lonLat = false,
  origin = lonLat ? "auto" : [0, 0],
}: RoofOptions<never>): Point | undefined {
  if (origin === "auto") return undefined;
  if (
    isPoint(origin) &&
    Number.isFinite(origin[0]) &&
    Math.abs(origin[1]) <= (lonLat ? 90 : Number.MAX_VALUE)
  ) {
    return origin;
  }
  throw badOption(
    "origin",
    `"auto" or ${lonLat ? "a longitude and a latitude" : "two finite numbers"}`,
    origin,
  );
}

function requireNearOrigin(shape: Shape, origin: Point): void {
  const middle = middleOf(shape, true);
  if (!middle || Math.hypot(...new Stereographic(origin).toMetres(middle)) <= trueRadius) return;
  const message = `the roof at (${middle.join(", ")}) is over ${trueRadius / 1000} km from the origin of the mesh`;
  throw new RafterError("limit_exceeded", message, { place: [...middle] });
}

export function roof(engine: Engine, input: GeoJson, options: RoofOptions<never>): Mesh<unknown> {
  checkOptions(options, names);
  const lonLat = options.lonLat ?? false;
  let origin = givenOrigin(options);
  const solids = forEachFeature(input, options, (shape, feature, index) => {
    const centre = origin ?? middleOf(shape, lonLat);
    if (lonLat && centre) requireNearOrigin(shape, centre);
    const plane = planeOf(shape, lonLat, centre);
    const request = [plane.geometry, ...styleRequest(new FeatureOptions(options, feature, index))];
    const solid = plane.run(() => engine.call("roof", request, readSolid));
    // A feature that is refused has no say in the origin.
    origin = centre;
    return solid;
  });
  const [x, y] = origin ?? [0, 0];
  return { ...joined(solids, lonLat ? [0, 0] : [x, y]), origin: [x, y] };
}
