// Where drawings come from: samples, pasted text, and files that are chosen or dropped.

import { messageOf, readText, textOf } from "../files/read.js";
import type { Drawing } from "../model/drawing.js";
import { samples } from "../model/samples.js";
import { element, onClick, tell } from "./elements.js";

export const firstSample = () => readText(Object.values(samples)[0] ?? "").drawing;

export function listenToSources(load: (drawing: Drawing) => void): void {
  const menu = element("sample", HTMLSelectElement);
  const picker = element("file", HTMLInputElement);
  const pasted = element("pasted", HTMLTextAreaElement);

  const open = async (name: string, text: string | Promise<string>) => {
    try {
      const { drawing, remark } = readText(await text);
      load(drawing);
      tell(remark);
    } catch (error) {
      tell(`${name} could not be read. ${messageOf(error)}`);
    }
  };
  const openData = (data: DataTransfer | null) => {
    const file = data?.files[0];
    void (file ? open(file.name, textOf(file)) : open("The text", data?.getData("text") ?? ""));
  };

  menu.append(...Object.keys(samples).map((title) => new Option(title)));
  // The same sample can then be picked again.
  menu.addEventListener("blur", () => (menu.value = ""));
  menu.addEventListener("change", () => void open("The sample", samples[menu.value] ?? ""));
  onClick("open", () => picker.click());
  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) void open(file.name, textOf(file));
    // The same file can then be chosen again.
    picker.value = "";
  });
  onClick("read", () => void open("The text", pasted.value));
  addEventListener("paste", (event) => {
    if (!document.activeElement?.matches("textarea, [type=number]")) openData(event.clipboardData);
  });
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    openData(event.dataTransfer);
  });
}
