import type { Point } from "../src/shape.js";
import { element, setText, tell } from "./controls/elements.js";
import { messageOf } from "./files/read.js";
import { svgOf } from "./files/svg.js";
import { verticesOf, type Drawing } from "./model/drawing.js";
import { Editor } from "./model/editor.js";
import { boxOf, regionOf } from "./model/measures.js";
import { settingsOf } from "./model/settings.js";
import { pictureLayers, toolLayers } from "./views/drawing-layers.js";
import { paintPlan } from "./views/plan.js";
import { showLegend, showReport, showTools } from "./views/report.js";
import { Space } from "./views/space.js";
import { Viewport } from "./views/viewport.js";
import { emptyScene, type Job, type Scene } from "./work/scene.js";
import { Solver } from "./work/solver.js";

/** In milliseconds: how long an edit waits for its results, so that one paint serves both. */
const patience = 50;
const blankSheet = { left: 0, bottom: 0, right: 40, top: 30 };

/** Keeps the views in step with the drawing. One job runs at a time, and the next takes the latest state. */
export class Page {
  readonly editor = new Editor(() => this.#onEdit());
  readonly viewport = new Viewport();
  readonly canvas = element("plan", HTMLCanvasElement);
  readonly form = element("options", HTMLFormElement);
  readonly slider = element("step", HTMLInputElement);
  showsSteps = false;
  onJob: () => void = () => undefined;

  readonly #main = element("views", HTMLElement);
  readonly #solver = new Solver();
  readonly #space = this.#makeSpace();
  #scene = emptyScene();
  #origin: Point = [0, 0];
  #latest: { drawing?: Drawing; source?: number; figure: number } = { figure: 0 };
  #isSolving = false;
  #isStale = false;
  #willPaint = false;
  #paintTimer: ReturnType<typeof setTimeout> | undefined;
  #needsFit = false;

  constructor() {
    new ResizeObserver(() => this.repaint()).observe(this.canvas);
    this.#measure();
  }

  fit(): void {
    const { drawing } = this.editor;
    const figure = drawing.figures[this.#latest.figure];
    const shown = !figure ? [] : this.showsSteps ? [figure] : regionOf(drawing, figure);
    this.viewport.fit(boxOf([...shown.flatMap(verticesOf), ...drawing.draft]) ?? blankSheet, drawing.lonLat);
    this.#origin = this.viewport.centre;
    this.#needsFit = true;
    this.solve();
  }

  solve(): void {
    this.#isStale = true;
    this.#main.ariaBusy = "true";
    this.onJob();
    if (!this.#isSolving) void this.#solveUntilFresh();
    this.repaint();
  }

  stop(): void {
    this.#isStale = false;
    this.#solver.stop("Stopped. Any change starts the work again.");
  }

  repaint(): void {
    if (this.#isSolving) this.#paintTimer ??= setTimeout(() => this.#requestPaint(), patience);
    else this.#requestPaint();
  }

  picture(): Blob {
    return svgOf(pictureLayers(this.editor.drawing, this.#scene), this.viewport);
  }

  async results(): Promise<Scene["downloads"]> {
    return (await this.#solver.solve({ ...this.#productsJob(), isForDownload: true })).downloads;
  }

  #requestPaint(): void {
    clearTimeout(this.#paintTimer);
    this.#paintTimer = undefined;
    if (!this.#willPaint) requestAnimationFrame(() => this.#paint());
    this.#willPaint = true;
  }

  #makeSpace(): Space | undefined {
    try {
      return new Space(element("space", HTMLCanvasElement), () => this.repaint());
    } catch {
      return undefined;
    }
  }

  #onEdit(): void {
    const { drawing, source, selection } = this.editor;
    const before = this.#latest;
    const isOther = source !== before.source || drawing.lonLat !== before.drawing?.lonLat;
    const figure = Math.min(
      selection?.figure ?? (isOther ? 0 : before.figure),
      Math.max(drawing.figures.length - 1, 0),
    );
    this.#latest = { drawing, source, figure };
    if (isOther) {
      this.slider.value = "0";
      this.#show(emptyScene());
      this.fit();
    } else if (drawing.figures !== before.drawing?.figures || (this.showsSteps && figure !== before.figure)) {
      this.#needsFit ||=
        drawing.figures.length !== before.drawing?.figures.length ||
        (this.showsSteps && figure !== before.figure);
      this.solve();
    }
    this.repaint();
  }

  #productsJob(): Job {
    return { drawing: this.editor.drawing, settings: settingsOf(this.form), origin: this.#origin };
  }

  async #solveUntilFresh(): Promise<void> {
    this.#isSolving = true;
    while (this.#isStale) {
      const { source } = this.editor;
      const needsFit = this.#needsFit;
      this.#isStale = this.#needsFit = false;
      const step = { figure: this.#latest.figure, number: this.slider.valueAsNumber };
      try {
        const scene = await this.#solver.solve({ ...this.#productsJob(), ...(this.showsSteps && { step }) });
        if (source === this.editor.source) this.#show(scene);
        if (needsFit) this.#space?.fit();
      } catch (error) {
        this.#needsFit ||= needsFit;
        this.#show(emptyScene());
        tell(messageOf(error));
      }
    }
    this.#isSolving = false;
  }

  #show(scene: Scene): void {
    this.#scene = scene;
    this.#space?.show(scene.solids);
    this.#requestPaint();
  }

  #measure(): void {
    [this.viewport.width, this.viewport.height] = [this.canvas.clientWidth, this.canvas.clientHeight];
  }

  #paint(): void {
    this.#willPaint = false;
    this.#measure();
    const layers = pictureLayers(this.editor.drawing, this.#scene);
    paintPlan(this.canvas, [...layers, ...toolLayers(this.editor, this.viewport)], this.viewport);
    this.#space?.paint();
    showLegend(layers);
    showReport(this.editor.drawing, this.#scene);
    showTools(this.editor);
    setText(
      "space-note",
      this.#space ? this.#scene.note : "This browser has no WebGL, so there is no 3D view.",
    );
    this.#main.ariaBusy = String(this.#isSolving);
  }
}
