import type { Point } from "../../src/shape.js";
import { emptyDrawing, vertexAt, type Drawing, type Handle } from "./drawing.js";
import { closeDraft } from "./edits.js";

const longestHistory = 500;

/** The drawing with its history, and what the user is doing to it. */
export class Editor {
  tool: "move" | "draw" = "move";
  /** Where the next vertex of the draft would go. */
  cursor: Point | undefined;
  /** Counts the drawings that were loaded, so that views know when to start afresh. */
  #source = 0;
  #sources = 0;
  #selection: Handle | undefined;
  #drawing = emptyDrawing;
  #past: [Drawing, number][] = [];
  #future: [Drawing, number][] = [];
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get drawing(): Drawing {
    return this.#drawing;
  }

  get source(): number {
    return this.#source;
  }

  get selection(): Handle | undefined {
    return this.#selection && vertexAt(this.#drawing, this.#selection) ? this.#selection : undefined;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  select(handle: Handle | undefined): void {
    this.#selection = handle;
    this.#onChange();
  }

  load(drawing: Drawing): void {
    if (this.#sources > 0) this.#remember();
    this.#source = ++this.#sources;
    this.#selection = undefined;
    this.amend(drawing);
  }

  /** A change that is undone by itself. */
  commit(drawing: Drawing): void {
    this.#remember();
    this.amend(drawing);
  }

  /** A change that is undone together with the last. */
  amend(drawing: Drawing): void {
    this.#drawing = drawing;
    this.#onChange();
  }

  extendDraft(point: Point): void {
    this.commit({ ...this.#drawing, draft: [...this.#drawing.draft, point] });
  }

  closeDraft(): void {
    if (this.#drawing.draft.length >= 3) this.commit(closeDraft(this.#drawing));
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  #remember(): void {
    this.#past = [...this.#past.slice(1 - longestHistory), [this.#drawing, this.#source]];
    this.#future = [];
  }

  #travel(from: [Drawing, number][], to: [Drawing, number][]): void {
    const state = from.pop();
    if (!state) return;
    to.push([this.#drawing, this.#source]);
    [this.#drawing, this.#source] = state;
    this.#onChange();
  }
}
