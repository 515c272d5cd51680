export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** Children that are strings become text, so a file's name is never markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Makes a listener of an action, and shows what goes wrong in it. */
export function attempt(action: () => Promise<unknown>): () => void {
  return () => {
    byId('problem').hidden = true;
    action().catch((error: Error) => showProblem(error.message));
  };
}

export function showProblem(message: string): void {
  Object.assign(byId('problem'), { textContent: message, hidden: false });
}
