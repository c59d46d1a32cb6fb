/** The look of what floats over the picture. The stage sets the two variables. */
export const CARD =
  "color:var(--_ink);background:var(--_ground);font:inherit;border-radius:6px;box-sizing:border-box;" +
  "border:1px solid color-mix(in srgb,var(--_ink) 25%,transparent);";

/** Adds an element. Its style is set through the CSSOM, which a content policy allows. */
export function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  css: string,
  part?: string,
): HTMLElementTagNameMap[Tag] {
  const child = parent.appendChild(parent.ownerDocument.createElement(tag));
  // Sizes are set and read straight back, which a page-wide transition would spoil.
  child.style.cssText = `transition:none!important;${css}`;
  if (part) child.className = `fairheat-${part}`;
  return child;
}

/** An element and all that hold it, through slots and shadow roots too. */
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
