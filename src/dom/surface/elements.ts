import type { Box } from "../../figure/marks.ts";

/** The style of tooltips, buttons and notices. `Stage` sets the two variables from the theme. */
export const CARD =
  "color:var(--_text);background:var(--_background);font:inherit;border-radius:6px;box-sizing:border-box;" +
  "border:1px solid color-mix(in srgb,var(--_text) 25%,transparent);";

/** Adds an element. Its style is set through the CSSOM, which a content policy allows. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  css: string,
  part?: string,
): HTMLElementTagNameMap[Tag] {
  const child = parent.appendChild(parent.ownerDocument.createElement(tag));
  // Sizes are set and then read at once, so a transition that the page puts on all elements must not apply.
  child.style.cssText = `transition:none!important;${css}`;
  if (part) child.className = `fairheat-${part}`;
  return child;
}

/** Puts an absolutely positioned element on a box of the canvas, at least `least` CSS pixels a side. */
export function placeOver({ style }: HTMLElement, box: Box, ratio: number, least = 0): void {
  const width = Math.max(box.width / ratio, least);
  const height = Math.max(box.height / ratio, least);
  Object.assign(style, {
    left: `${(box.x + box.width / 2) / ratio - width / 2}px`,
    top: `${(box.y + box.height / 2) / ratio - height / 2}px`,
    width: `${width}px`,
    height: `${height}px`,
  });
}

/** Sets some attributes, or if `isOn` is false removes them. */
export function setAttributes(
  element: Element,
  attributes: Record<string, string>,
  isOn = true,
): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (isOn) element.setAttribute(name, value);
    else element.removeAttribute(name);
  }
}

/** An element and all its ancestors, through slots and shadow roots too. */
export function ancestry(element: Element): Element[] {
  const parent =
    element.assignedSlot ??
    element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return [element, ...(parent ? ancestry(parent) : [])];
}

/** The window that an element is in, which for one in an iframe is not the script's own. */
export function windowOf(element: Element): Window & typeof globalThis {
  return element.ownerDocument.defaultView ?? window;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

/** Undefined under jsdom, which has no media queries. */
export function mediaQuery(element: Element, query: string): MediaQueryList | undefined {
  return windowOf(element).matchMedia?.(query);
}
