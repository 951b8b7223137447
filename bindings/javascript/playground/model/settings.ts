// The controls of the form, as values. An empty field is undefined, and leaves the package's default.

import type { RoofOptions } from "../../src/index.js";

const mostOffsets = 50;

export function settingsOf(form: HTMLFormElement) {
  const fields = new FormData(form);
  const flag = (name: string) => fields.has(name);
  const number = (name: string) => (fields.get(name) ? Number(fields.get(name)) : undefined);
  return {
    side: fields.get("side") as "inside" | "outside" | "both",
    mitreLimit: number("mitreLimit"),
    medianCuts: flag("medianCuts"),
    showsSkeleton: flag("skeleton"),
    spacing: number("spacing") ?? 1,
    offsetCount: flag("offsets") ? Math.min(number("offsetCount") ?? 1, mostOffsets) : 0,
    centreLines: flag("centreLines") && {
      extend: flag("extend"),
      single: flag("single"),
      smooth: flag("smooth"),
    },
    roof: flag("roof") && {
      shape: fields.get("shape") as Extract<RoofOptions["shape"], string>,
      pitch: number("pitch") ?? 45,
      wallHeight: number("wallHeight"),
      maxHeight: number("maxHeight"),
      eaves: number("eaves"),
      roofHeight: number("roofHeight"),
      direction: number("direction"),
      detail: number("detail"),
    },
  };
}

export type Settings = ReturnType<typeof settingsOf>;

export type Fields = Record<string, unknown>;

function controlsOf(form: HTMLFormElement): (HTMLInputElement | HTMLSelectElement)[] {
  return [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]")];
}

const isCheckbox = (control: Element): control is HTMLInputElement => control.matches("[type=checkbox]");

export function fieldsOf(form: HTMLFormElement): Fields {
  return Object.fromEntries(
    controlsOf(form).map((each) => [each.name, isCheckbox(each) ? each.checked : each.value]),
  );
}

export function fillIn(form: HTMLFormElement, fields: Fields): void {
  for (const control of controlsOf(form)) {
    const value = fields[control.name];
    if (typeof value === "boolean" && isCheckbox(control)) control.checked = value;
    else if (typeof value === "string" && !isCheckbox(control)) control.value = value;
  }
}
