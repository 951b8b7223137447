// The words under the views: the legend, the times, the faults and the caption of a step.

import { button, element, setText } from "../controls/elements.js";
import { hasGables, nameOf, vertexAt, type Drawing } from "../model/drawing.js";
import type { Editor } from "../model/editor.js";
import type { Fault, Layer, Scene } from "../work/scene.js";
import { styles } from "./styles.js";

const mostFaults = 3;

function itemOf(text: string): HTMLLIElement {
  return Object.assign(document.createElement("li"), { textContent: text });
}

export function showLegend(layers: Layer[]): void {
  const legend = element("legend", HTMLUListElement);
  const shown = layers.filter((layer) => layer.ends.length > 0).map((layer) => styles[layer.name]);
  if (legend.textContent === shown.map((style) => style.label ?? "").join("")) return;
  const items = shown.flatMap(({ label, stroke }) => {
    const item = itemOf(label ?? "");
    item.style.setProperty("--colour", stroke);
    return label ? [item] : [];
  });
  legend.replaceChildren(...items);
}

function describeFault({ figures }: Drawing, { figure, message, place }: Fault): string {
  const own = figures[figure];
  const name = own && place && (nameOf(own) ?? (figures.length > 1 ? `Shape ${figure + 1}` : undefined));
  return name ? `${name}: ${message}` : message;
}

function showFaults(drawing: Drawing, faults: Fault[]): void {
  const lines = faults.slice(0, mostFaults).map((fault) => describeFault(drawing, fault));
  if (faults.length > mostFaults) lines.push(`And ${faults.length - mostFaults} more, marked in the plan.`);
  setText("faults", lines.join("\n"));
}

function showStep({ step }: Scene): void {
  const slider = element("step", HTMLInputElement);
  if (step) slider.max = String(step.count - 1);
  slider.setAttribute("aria-valuetext", step?.title ?? "");
  setText("step-title", step?.title ?? "No steps");
  setText("step-explanation", step?.explanation ?? "They need a valid shape.");
}

export function showReport(drawing: Drawing, scene: Scene): void {
  const parts = drawing.figures.flatMap((figure) => figure.parts);
  const count = parts.reduce((sum, part) => sum + part.vertices.length, 0);
  const times = Object.entries(scene.times).map(([product, time]) => `${product} ${time.toFixed(1)} ms`);
  setText("times", [`${count.toLocaleString("en")} vertices`, ...times].join(" · "));
  showFaults(drawing, scene.faults);
  showStep(scene);
}

const hints = {
  move: "Drag a vertex, or drag an edge to add one. Click an edge to make it a gable.",
  draw: "Click to add vertices, and the first again to close. A ring inside a shape is a hole.",
};

export function showTools({ tool, drawing, selection, canUndo, canRedo }: Editor): void {
  const vertex = selection && vertexAt(drawing, selection);
  setText("hint", hints[tool]);
  element("own-gables", HTMLElement).hidden = !drawing.figures.some(hasGables);
  setText(
    "selection",
    vertex
      ? `Vertex ${selection.index} at (${vertex[0]}, ${vertex[1]})${vertex[2] ? ", before a gable" : ""}`
      : "",
  );
  for (const each of ["move", "draw"]) button(each).setAttribute("aria-pressed", String(each === tool));
  button("undo").disabled = !canUndo;
  button("redo").disabled = !canRedo;
  element("lon-lat", HTMLInputElement).checked = drawing.lonLat;
}
