import type { Point } from "./shape.js";

const equatorRadius = 6_378_137;
const flattening = 1 / 298.257223563;
const eccentricity = Math.sqrt(flattening * (2 - flattening));
const degree = Math.PI / 180;

const bulge = (latitude: number) => eccentricity * Math.atanh(eccentricity * Math.sin(latitude));

/** The sine and cosine of the latitude on the sphere to which the ellipsoid maps conformally. */
function onSphere(latitude: number): Point {
  const isometric = Math.asinh(Math.tan(latitude)) - bulge(latitude);
  return [Math.tanh(isometric), 1 / Math.cosh(isometric)];
}

function onEllipsoid(tangent: number): number {
  const isometric = Math.asinh(tangent);
  let latitude = Math.atan(tangent);
  // Each round gains over two digits.
  for (let round = 0; round < 7; ++round) latitude = Math.atan(Math.sinh(isometric + bulge(latitude)));
  return latitude;
}

/** The same longitude, from -180 up to 180. */
export function wrapped(longitude: number): number {
  return longitude - 360 * Math.round(longitude / 360);
}

/** The stereographic projection of WGS 84 about one place, in metres east and north. */
export class Stereographic {
  readonly #longitude: number;
  readonly #sine: number;
  readonly #cosine: number;
  readonly #diameter: number;

  constructor([longitude, latitude]: Point) {
    const angle = latitude * degree;
    const parallelRadius =
      (equatorRadius * Math.cos(angle)) / Math.sqrt(1 - (eccentricity * Math.sin(angle)) ** 2);
    this.#longitude = longitude;
    [this.#sine, this.#cosine] = onSphere(angle);
    this.#diameter = (2 * parallelRadius) / this.#cosine;
  }

  toMetres([longitude, latitude]: Point): [number, number] {
    const turn = wrapped(longitude - this.#longitude) * degree;
    const [sine, cosine] = onSphere(latitude * degree);
    const ahead = cosine * Math.cos(turn);
    const scale = this.#diameter / (1 + this.#sine * sine + this.#cosine * ahead);
    return [scale * cosine * Math.sin(turn), scale * (this.#cosine * sine - this.#sine * ahead)];
  }

  /** The longitude is within 180 degrees of the centre's. */
  toDegrees(x: number, y: number): [number, number] {
    const east = (2 * x) / this.#diameter;
    const north = (2 * y) / this.#diameter;
    const up = 1 - (east * east + north * north) / 4;
    const ahead = this.#cosine * up - this.#sine * north;
    const tangent = (this.#sine * up + this.#cosine * north) / Math.hypot(ahead, east);
    return [this.#longitude + Math.atan2(east, ahead) / degree, onEllipsoid(tangent) / degree];
  }
}
