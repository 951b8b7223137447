import type { Point } from "../../src/shape.js";
import { aspectAt, middleOf, type Box } from "../model/measures.js";

/** Which part of the plane the plan shows. y is up. */
export class Viewport {
  width = 1;
  height = 1;
  #x = 0;
  #y = 0;
  /** What has to be in view whatever the size of the plan, in units of y. */
  #spanX = 1;
  #spanY = 1;
  #aspect = 1;

  get centre(): Point {
    return [this.#x, this.#y];
  }

  /** Pixels in a unit of y. */
  get #scale(): number {
    return Math.min(this.width / this.#spanX, this.height / this.#spanY);
  }

  fit(box: Box, lonLat: boolean): void {
    [this.#x, this.#y] = middleOf(box);
    this.#aspect = aspectAt(this.#y, lonLat);
    const [width, height] = [(box.right - box.left) * this.#aspect, box.top - box.bottom];
    const least = Math.max(width, height) / 10 || 1;
    [this.#spanX, this.#spanY] = [1.25 * Math.max(width, least), 1.25 * Math.max(height, least)];
  }

  pixelX(x: number): number {
    return this.width / 2 + (x - this.#x) * this.#scale * this.#aspect;
  }

  pixelY(y: number): number {
    return this.height / 2 - (y - this.#y) * this.#scale;
  }

  pointAt([x, y]: Point): Point {
    return [
      this.#x + (x - this.width / 2) / this.#scale / this.#aspect,
      this.#y - (y - this.height / 2) / this.#scale,
    ];
  }

  /** The greatest round step, of 1, 2 or 5 times a power of ten, that is no longer than so many pixels. */
  stepOf(pixels: number): number {
    const length = pixels / this.#scale;
    const power = 10 ** Math.floor(Math.log10(length));
    return power * ([5, 2].find((factor) => factor * power <= length) ?? 1);
  }

  /** A point near a pixel, with short numbers. A coarse one lies on a grid, so that right angles are easy. */
  roundPointAt(pixel: Point, isCoarse: boolean): Point {
    const step = this.stepOf(isCoarse ? 25 : 1.5);
    const [x, y] = this.pointAt(pixel);
    return [tidied(Math.round(x / step) * step), tidied(Math.round(y / step) * step)];
  }

  pan(right: number, down: number): void {
    [this.#x, this.#y] = this.pointAt([this.width / 2 - right, this.height / 2 - down]);
  }

  /** The point at the pixel stays there. */
  zoom(factor: number, [x, y]: Point = [this.width / 2, this.height / 2]): void {
    this.pan(this.width / 2 - x, this.height / 2 - y);
    [this.#spanX, this.#spanY] = [this.#spanX / factor, this.#spanY / factor];
    this.pan(x - this.width / 2, y - this.height / 2);
  }
}

/** Without the last digits, which come from rounding in binary. */
export const tidied = (value: number) => Number(value.toPrecision(15));
