import { ancestry } from "../surface/elements.ts";

const OVERRIDES = {
  height: "auto",
  "max-height": "none",
  "overflow-x": "visible",
  "overflow-y": "visible",
};

/**
 * Lets each ancestor that is too low for an element grow to hold it, since paper cannot scroll.
 * Returns a function that restores their styles.
 */
export function unclip(element: HTMLElement): () => void {
  const restores: (() => void)[] = [];
  for (const ancestor of ancestry(element).slice(1, -1) as HTMLElement[]) {
    if (ancestor.scrollHeight <= ancestor.clientHeight + 1) continue;
    const { style, scrollTop } = ancestor;
    for (const [name, override] of Object.entries(OVERRIDES)) {
      const value = style.getPropertyValue(name);
      const priority = style.getPropertyPriority(name);
      restores.push(() => style.setProperty(name, value, priority));
      style.setProperty(name, override, "important");
    }
    restores.push(() => (ancestor.scrollTop = scrollTop));
  }
  return () => restores.forEach((restore) => restore());
}
