// Connects the controls to the page.

import { listenToDownloads } from "./controls/downloads.js";
import { button, element, onClick, tell } from "./controls/elements.js";
import { listenToKeys } from "./controls/keyboard.js";
import { Link } from "./controls/link.js";
import { listenToPointer } from "./controls/pointer.js";
import { firstSample, listenToSources } from "./controls/sources.js";
import { emptyDrawing, type Drawing } from "./model/drawing.js";
import type { Editor } from "./model/editor.js";
import { typicalWidth } from "./model/measures.js";
import { fillIn } from "./model/settings.js";
import { Page } from "./page.js";

const page = new Page();
const { editor, viewport, canvas, form, slider } = page;
const link = new Link(editor, form);
const repaint = () => page.repaint();

/** Lengths that suit a house would not show on an island. */
function scaleOptionsTo(drawing: Drawing): void {
  const share = (factor: number) => String(Number((factor * typicalWidth(drawing)).toPrecision(1)));
  fillIn(form, { spacing: share(1 / 7), wallHeight: share(1 / 2) });
}

function useTool(tool: Editor["tool"]): void {
  editor.tool = tool;
  editor.cursor = undefined;
  canvas.focus();
  repaint();
}

function load(drawing: Drawing): void {
  scaleOptionsTo(drawing);
  editor.tool = "move";
  editor.load(drawing);
}

function showSteps(showsSteps: boolean): void {
  page.showsSteps = showsSteps;
  button("products").ariaPressed = String(!showsSteps);
  button("steps").ariaPressed = String(showsSteps);
  element("stepper", HTMLElement).hidden = !showsSteps;
  // The steps show one figure of the drawing.
  if (editor.drawing.figures.length > 1) page.fit();
  else page.solve();
}

function stepBy(count: number): void {
  slider.valueAsNumber += count;
  page.solve();
}

function zoom(factor: number): void {
  viewport.zoom(factor);
  repaint();
}

page.onJob = () => {
  tell("");
  link.updateSoon();
};
listenToPointer(canvas, editor, viewport, repaint);
listenToKeys(canvas, editor, viewport, repaint);
listenToSources(load);
listenToDownloads(
  () => page.picture(),
  () => page.results(),
);

onClick("new", () => {
  load(emptyDrawing);
  useTool("draw");
});
onClick("move", () => useTool("move"));
onClick("draw", () => useTool("draw"));
onClick("undo", () => editor.undo());
onClick("redo", () => editor.redo());
onClick("zoom-in", () => zoom(1.5));
onClick("zoom-out", () => zoom(1 / 1.5));
onClick("fit", () => page.fit());
onClick("stop", () => page.stop());
onClick("products", () => showSteps(false));
onClick("steps", () => showSteps(true));
onClick("back", () => stepBy(-1));
onClick("next", () => stepBy(1));
slider.addEventListener("input", () => page.solve());
form.addEventListener("input", () => page.solve());
form.addEventListener("submit", (event) => event.preventDefault());
element("lon-lat", HTMLInputElement).addEventListener("change", () => {
  const drawing = { ...editor.drawing, lonLat: !editor.drawing.lonLat };
  scaleOptionsTo(drawing);
  editor.commit(drawing);
});

if (location.hash !== "") link.follow();
else load(firstSample());
