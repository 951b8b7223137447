// The skeleton, offsets, centre lines and roofs of a drawing, through the package's public calls.

import { at } from "../../src/at.js";
import { RafterError } from "../../src/error.js";
import type { Feature, Geometry, Rafter, RoofOptions, Skeleton } from "../../src/index.js";
import { arcKindNames } from "../../src/skeleton.js";
import { byGables, featureOf, hasGables, isLines, type Figure } from "../model/drawing.js";
import { isNear } from "../model/measures.js";
import type { Settings } from "../model/settings.js";
import { cornersOf } from "./materials.js";
import { emptyScene, LayerBuilder, type Job, type Scene } from "./scene.js";

type Input = Feature<Geometry>;

/** A figure with gables of the user's own has a pitch for each edge, in place of a shape. */
function optionsOf(style: Exclude<Settings["roof"], false>, figures: readonly Figure[]): RoofOptions {
  const gabled = figures.map(hasGables);
  const ifShaped =
    <Value>(value: Value) =>
    (_: Feature, index: number) =>
      gabled[index] ? undefined : value;
  return {
    wallHeight: style.wallHeight,
    maxHeight: style.maxHeight,
    shape: ifShaped(style.shape),
    pitch: ifShaped(style.pitch),
    eaves: ifShaped(style.eaves),
    roofHeight: ifShaped(style.roofHeight),
    direction: ifShaped(style.direction),
    detail: ifShaped(style.detail),
    pitches: (_, index) => (gabled[index] ? byGables(at(figures, index), 90, style.pitch) : undefined),
    overhang: (_, index) => (gabled[index] ? style.eaves : undefined),
  };
}

class Products {
  readonly #rafter: Rafter;
  readonly #job: Job;
  readonly #scene = emptyScene();
  readonly #arcs = arcKindNames.map((name) => new LayerBuilder(name));
  readonly #offsets = new LayerBuilder("offset");
  readonly #centreLines = new LayerBuilder("centreLine");
  readonly #features: Feature[] = [];

  constructor(rafter: Rafter, job: Job) {
    this.#rafter = rafter;
    this.#job = job;
  }

  make(): Scene {
    const { figures } = this.#job.drawing;
    const inputs = figures.map(featureOf);
    for (const [index, input] of inputs.entries()) {
      this.#keep("input", () => input);
      this.#noting(index, () => this.#addSkeleton(input, at(figures, index)));
      this.#noting(index, () => this.#addCentreLines(input));
    }
    const roofs = this.#addRoofs(inputs);
    this.#scene.layers = [this.#offsets, ...this.#arcs, this.#centreLines].map((layer) => layer.build());
    if (this.#job.isForDownload) this.#scene.downloads = { features: this.#features, roofs };
    return this.#scene;
  }

  #addSkeleton(input: Input, figure: Figure): void {
    const { side, mitreLimit, showsSkeleton, offsetCount } = this.#job.settings;
    if (!showsSkeleton && offsetCount < 1) return;
    const speeds = hasGables(figure) ? byGables(figure, 0, 1) : undefined;
    const options = { side, mitreLimit, speeds, allowOpenRoof: true, lonLat: this.#job.drawing.lonLat };
    const skeleton = this.#timed("skeleton", () => this.#rafter.straightSkeleton(input, options));
    if (showsSkeleton) this.#addArcs(skeleton);
    const signs = isLines(figure) ? [1] : { inside: [-1], outside: [1], both: [-1, 1] }[side];
    for (let k = 1; k <= offsetCount; ++k) {
      for (const sign of signs) this.#addOffset(skeleton, sign * k * this.#job.settings.spacing);
    }
  }

  #addArcs(skeleton: Skeleton<Input>): void {
    const { nodes, arcs, arcKinds } = skeleton;
    // Only rays need the help of `arcLines`, which is slower than the tables.
    const lines = nodes.at(-1) === Infinity ? skeleton.arcLines().geometry.coordinates : undefined;
    for (let arc = 0; arc < arcKinds.length; ++arc) {
      const layer = at(this.#arcs, at(arcKinds, arc));
      const [from, to] = [3 * at(arcs, 2 * arc), 3 * at(arcs, 2 * arc + 1)];
      if (lines) {
        layer.addPaths([at(lines, arc)]);
      } else {
        layer.addPoint(at(nodes, from), at(nodes, from + 1));
        layer.addPoint(at(nodes, to), at(nodes, to + 1));
        layer.endPath();
      }
    }
    this.#keep("skeleton", () => skeleton.arcLines());
  }

  #addOffset(skeleton: Skeleton<Input>, distance: number): void {
    const offset = this.#timed("offsets", () => skeleton.offset(distance));
    const rings = offset.geometry.coordinates.flat();
    this.#offsets.addPaths(rings);
    if (rings.length > 0) this.#keep("offset", () => offset, { "rafter:distance": distance });
  }

  #addCentreLines(input: Input): void {
    const { centreLines } = this.#job.settings;
    if (!centreLines || input.geometry.type === "MultiLineString") return;
    const options = { ...centreLines, lonLat: this.#job.drawing.lonLat };
    const lines = this.#timed("centre line", () => this.#rafter.centreLines(input, options));
    this.#centreLines.addPaths(lines.geometry.coordinates);
    this.#keep("centre line", () => lines);
  }

  #addRoofs(inputs: Input[]) {
    const { drawing, settings, origin } = this.#job;
    const style = settings.roof;
    if (!style) return undefined;
    const isHere = drawing.figures.map((figure) => isNear(figure, origin, drawing.lonLat));
    const features = inputs.map((input, index): Feature =>
      isHere[index] && !isLines(at(drawing.figures, index)) ? input : { ...input, geometry: null },
    );
    if (drawing.figures.some(isLines)) this.#scene.note = "Lines have no roof.";
    if (isHere.includes(false)) {
      this.#scene.note =
        "Shapes far from here have no roof. To go there, zoom out, pick a vertex and press Fit.";
    }
    const roofs = this.#timed("roof", () =>
      this.#rafter.roof(
        { type: "FeatureCollection", features },
        {
          ...optionsOf(style, drawing.figures),
          origin,
          lonLat: drawing.lonLat,
          onInvalid: (error) => this.#note(error.featureIndex ?? 0, error),
        },
      ),
    );
    const positions = new Float32Array(roofs.vertices);
    for (const name of ["roof", "wall"] as const) {
      this.#scene.solids.push({ name, positions, corners: cornersOf(roofs, name) });
    }
    return roofs;
  }

  #keep(layer: string, make: () => Feature, more = {}): void {
    if (!this.#job.isForDownload) return;
    const feature = make();
    // Several features come from each input, so they cannot share its id.
    const properties = { ...feature.properties, "rafter:id": feature.id, "rafter:layer": layer, ...more };
    this.#features.push({ type: "Feature", properties, geometry: feature.geometry });
  }

  #timed<Result>(product: string, call: () => Result): Result {
    const start = performance.now();
    const result = call();
    this.#scene.times[product] = (this.#scene.times[product] ?? 0) + performance.now() - start;
    return result;
  }

  #noting(figure: number, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof RafterError)) throw error;
      this.#note(figure, error);
    }
  }

  #note(figure: number, { message, place, edges }: RafterError): void {
    this.#scene.faults.push({ figure, message: message.replace(/^feature \d+: /, ""), place, edges });
  }
}

export function productsOf(rafter: Rafter, job: Job): Scene {
  const scene = new Products(rafter, job).make();
  // Each product meets the same fault of a figure, and each figure the same fault of an option.
  const byCause = new Map(
    scene.faults.map((fault) => [fault.place ? fault.figure : fault.message, fault] as const).reverse(),
  );
  return { ...scene, faults: [...byCause.values()].reverse() };
}
