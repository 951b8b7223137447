// Keeps the page's address and its drawing in step.

import { fragmentOf, readFragment } from "../files/address.js";
import { emptyDrawing } from "../model/drawing.js";
import type { Editor } from "../model/editor.js";
import { fieldsOf, fillIn } from "../model/settings.js";
import { onClick, tell } from "./elements.js";

/** In milliseconds. Browsers limit how often an address may change. */
const pause = 250;

export class Link {
  readonly #editor: Editor;
  readonly #form: HTMLFormElement;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor, form: HTMLFormElement) {
    this.#editor = editor;
    this.#form = form;
    addEventListener("hashchange", () => this.follow());
    onClick("link", () => void this.#copy());
  }

  /** Loads what the address holds. */
  follow(): void {
    if (location.hash === "") return;
    try {
      const { drawing, fields } = readFragment(location.hash);
      fillIn(this.#form, fields);
      this.#editor.load(drawing);
    } catch {
      if (this.#editor.source === 0) this.#editor.load(emptyDrawing);
      tell("The address holds no shape that can be read. It may have been cut short.");
    }
  }

  updateSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#update(), pause);
  }

  /** Says whether the drawing fits. */
  #update(): boolean {
    const fragment = fragmentOf(this.#editor.drawing, fieldsOf(this.#form));
    history.replaceState(null, "", Object.assign(new URL(location.href), { hash: fragment ?? "" }));
    return fragment !== undefined;
  }

  async #copy(): Promise<void> {
    if (!this.#update()) {
      tell("This shape is too large for a link. Download it as GeoJSON instead.");
      return;
    }
    try {
      await navigator.clipboard.writeText(location.href);
      tell("The link is copied. It holds the shape and the options.");
    } catch {
      tell("Copy the page's address: it holds the shape and the options.");
    }
  }
}
