import type { Engine } from "./engine.js";
import { RafterError } from "./error.js";
import { forEachFeature } from "./features.js";
import type { Feature, GeoJson } from "./geojson.js";
import { joined, readSolid, type Mesh } from "./mesh.js";
import { badOption, checkOptions, FeatureOptions, type CommonOptions } from "./options.js";
import { middleOf, planeOf } from "./plane.js";
import { callFor, styleNames, type RoofStyle } from "./roof-style.js";
import { isPoint, type Point, type Shape } from "./shape.js";
import { Stereographic } from "./stereographic.js";

export interface RoofOptions<Member = Feature> extends CommonOptions, RoofStyle<Member> {
  /**
   * The place from which vertices are measured. "auto" is the middle of the first geometry, and the default with
   * `lonLat`.
   */
  origin?: "auto" | readonly [number, number] | undefined;
}

/** From the centre of a projection to where its lengths are 0.1% too long. */
const trueRadius = 400_000;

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
  const message = `the roof at (${middle.join(", ")}) is over ${trueRadius / 1000} km from the origin of the mesh; give each region a call of its own`;
  throw new RafterError("limit_exceeded", message, { place: [...middle] });
}

export function roof(engine: Engine, input: GeoJson, options: RoofOptions<never>): Mesh<unknown> {
  checkOptions(options, [...styleNames, "origin"]);
  const lonLat = options.lonLat ?? false;
  let origin = givenOrigin(options);
  const solids = forEachFeature(input, options, (shape, feature, index) => {
    const centre = origin ?? middleOf(shape, lonLat);
    if (lonLat && centre) requireNearOrigin(shape, centre);
    const plane = planeOf(shape, lonLat, centre);
    const [call, style] = callFor(new FeatureOptions(options, feature, index));
    const solid = plane.run(() => engine.call(call, [plane.geometry, ...style], readSolid));
    // A feature that is refused has no say in the origin.
    origin = centre;
    return solid;
  });
  const [x, y] = origin ?? [0, 0];
  return { ...joined(solids, lonLat ? [0, 0] : [x, y]), origin: [x, y] };
}
