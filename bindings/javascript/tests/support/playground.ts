import { readFile } from "node:fs/promises";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import type { FeatureCollection, MultiLineString, MultiPolygon } from "geojson";
import { at } from "../../src/at.js";

const address = new URL("../../build/playground/index.html", import.meta.url).href;

/** The built page, as its user handles it. */
export class Playground {
  readonly page: Page;
  readonly plan: Locator;

  constructor(page: Page) {
    this.page = page;
    this.plan = page.getByRole("application", { name: "Plan" });
  }

  async open(url = address): Promise<void> {
    await this.page.goto(url);
    await this.settle();
  }

  /** Waits until the views show the results of the latest change. */
  async settle(): Promise<void> {
    await this.page.evaluate(() => new Promise(requestAnimationFrame));
    await expect(this.page.getByRole("main")).toHaveAttribute("aria-busy", "false");
  }

  async press(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
    await this.settle();
  }

  async pick(sample: string): Promise<void> {
    await this.page.getByLabel("Sample").selectOption(sample);
    await this.settle();
  }

  async paste(text: string): Promise<void> {
    const field = this.page.getByLabel("WKT or GeoJSON");
    if (!(await field.isVisible())) await this.page.getByText("Paste WKT or GeoJSON").click();
    await field.fill(text);
    await this.press("Read");
  }

  async drop(name: string, text: string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const data = new DataTransfer();
        data.items.add(new File([file.text], file.name));
        return data;
      },
      { name, text },
    );
    await this.plan.dispatchEvent("drop", { dataTransfer });
  }

  async download(format: "SVG" | "GeoJSON" | "glTF"): Promise<Buffer> {
    const started = this.page.waitForEvent("download");
    await this.page.getByRole("button", { name: format, exact: true }).click();
    return readFile(await (await started).path());
  }

  /** The features of the downloaded GeoJSON, by layer. */
  async results() {
    const text = String(await this.download("GeoJSON"));
    const { features } = JSON.parse(text) as FeatureCollection<
      MultiPolygon | MultiLineString,
      Record<string, unknown>
    >;
    return (layer: string) => features.filter((feature) => feature.properties["rafter:layer"] === layer);
  }

  /** The rings of the first shape. */
  async rings(): Promise<number[][][]> {
    return (at((await this.results())("input"), 0).geometry as MultiPolygon).coordinates.flat();
  }

  /** The paths of a layer of the downloaded SVG, in pixels of the window. */
  async pixelsOf(layer: string): Promise<[number, number][][]> {
    const group = new RegExp(`<g class="${layer}".*`).exec(String(await this.download("SVG")))?.[0] ?? "";
    const { x, y } = await this.plan.evaluate((canvas) => canvas.getBoundingClientRect().toJSON() as DOMRect);
    return Array.from(group.matchAll(/M[^MZ"]*/g), ([path]) =>
      Array.from(path.matchAll(/([-\d.]+) ([-\d.]+)/g), (found) => [
        x + Number(found[1]),
        y + Number(found[2]),
      ]),
    );
  }

  async drag(from: [number, number], to: [number, number]): Promise<void> {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 3 });
    await this.page.mouse.up();
    await this.settle();
  }

  async type(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
    await this.settle();
  }
}

/** Every test also fails if the page throws, or asks the network for anything. */
export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page }, use) => {
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => request.url().startsWith("http") && complaints.push(request.url()));
    const playground = new Playground(page);
    await playground.open();
    await use(playground);
    expect(complaints).toEqual([]);
  },
});
