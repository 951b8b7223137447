export function element<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page has no #${id}`);
  return found;
}

export const button = (id: string) => element(id, HTMLButtonElement);

export function onClick(id: string, action: () => void): void {
  button(id).addEventListener("click", action);
}

/** Always as text, so that nothing from a file or a link becomes markup. */
export function setText(id: string, text: string): void {
  const target = element(id, HTMLElement);
  if (target.textContent !== text) target.textContent = text;
}

export const tell = (text: string) => setText("notice", text);
