// The 3D view.

import * as three from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Solid } from "../work/scene.js";
import { objectOf } from "./objects.js";

/** In milliseconds. A view that has been still for so long is painted again with smooth edges. */
const restingTime = 500;
const fieldOfView = 30;
const turnOfKey = Math.PI / 18;

export class Space {
  readonly #renderer: three.WebGLRenderer;
  readonly #scene = new three.Scene();
  /** Turned so that the z of a roof is up. */
  readonly #model = new three.Group().rotateX(-Math.PI / 2);
  readonly #camera = new three.PerspectiveCamera(fieldOfView);
  readonly #controls: OrbitControls;
  #objects: three.Mesh[] = [];
  #needsFit = true;
  #needsPaint = true;
  #restTimer: ReturnType<typeof setTimeout> | undefined;

  /** Throws without WebGL. */
  constructor(canvas: HTMLCanvasElement, requestPaint: () => void) {
    // An opaque canvas is quicker to show, and three.js would not ask for one.
    const context = canvas.getContext("webgl2", { alpha: false, antialias: false });
    if (!context) throw new Error("there is no WebGL");
    this.#renderer = new three.WebGLRenderer({ canvas, context });
    this.#renderer.setClearColor(getComputedStyle(canvas).backgroundColor);
    const sun = new three.DirectionalLight("white", 2);
    sun.position.set(-2, 3, 1.2);
    this.#scene.add(this.#model, sun, new three.HemisphereLight("white", "#8a8478", 1.5));
    this.#controls = new OrbitControls(this.#camera, canvas);
    this.#controls.zoomToCursor = true;
    this.#controls.addEventListener("change", () => {
      this.#needsPaint = true;
      requestPaint();
    });
    canvas.addEventListener("keydown", (event) => this.#onKey(event));
  }

  show(solids: Solid[]): void {
    for (const object of this.#objects) object.geometry.dispose();
    this.#model.clear();
    this.#objects = solids.filter((solid) => solid.positions.length > 0).map(objectOf);
    for (const object of this.#objects) {
      object.frustumCulled = false;
      this.#model.add(object);
    }
    this.#needsPaint = true;
  }

  /** Brings the next solids that are painted into view. */
  fit(): void {
    this.#needsFit = this.#needsPaint = true;
  }

  /** Quickly, because smooth edges take most of a frame where there is no graphics card. */
  paint(): void {
    const { clientWidth: width, clientHeight: height } = this.#renderer.domElement;
    const size = this.#renderer.getSize(new three.Vector2());
    if (height === 0 || (!this.#needsPaint && size.x === width && size.y === height)) return;
    this.#camera.aspect = width / height;
    if (this.#needsFit) this.#fitNow();
    const distance = this.#controls.getDistance();
    [this.#camera.near, this.#camera.far] = [distance / 50, distance * 200];
    this.#camera.updateProjectionMatrix();
    this.#render(width, height, 1);
    this.#needsPaint = false;
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(
      () => this.#render(width, height, Math.max(devicePixelRatio, 2)),
      restingTime,
    );
  }

  #render(width: number, height: number, pixelRatio: number): void {
    const size = this.#renderer.getSize(new three.Vector2());
    if (size.x !== width || size.y !== height || this.#renderer.getPixelRatio() !== pixelRatio) {
      this.#renderer.setDrawingBufferSize(width, height, pixelRatio);
    }
    this.#renderer.render(this.#scene, this.#camera);
  }

  #fitNow(): void {
    const box = new three.Box3().setFromObject(this.#model);
    const { center, radius } = box.getBoundingSphere(new three.Sphere());
    if (!(radius > 0 && radius < Infinity)) return;
    const distance =
      (1.05 * radius) /
      Math.tan(three.MathUtils.degToRad(fieldOfView / 2)) /
      Math.min(this.#camera.aspect, 1.15);
    this.#controls.target.copy(center);
    this.#camera.position.set(0.45, 1.15, 0.75).setLength(distance).add(center);
    this.#controls.update();
    this.#needsFit = false;
  }

  #onKey(event: KeyboardEvent): void {
    const actions: Partial<Record<string, () => void>> = {
      ArrowLeft: () => this.#controls.rotateLeft(turnOfKey),
      ArrowRight: () => this.#controls.rotateLeft(-turnOfKey),
      ArrowUp: () => this.#controls.rotateUp(turnOfKey),
      ArrowDown: () => this.#controls.rotateUp(-turnOfKey),
      "+": () => this.#controls.dollyIn(0.8),
      "-": () => this.#controls.dollyOut(0.8),
    };
    const action = actions[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  }
}
