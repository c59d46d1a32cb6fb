import { type ColorResolver, pack } from "../color/rgba.ts";

/** Resolves any colour that the browser can, with CSS variables as they stand at `element`. */
export function pageColors(element: Element): ColorResolver {
  const { ownerDocument } = element;
  let context: CanvasRenderingContext2D | undefined;
  return (css) => {
    const style = ownerDocument.defaultView?.getComputedStyle(element);
    const color = substitute(css, (name) => style?.getPropertyValue(name).trim() ?? "");
    if (!CSS.supports("color", color)) return undefined;
    // Painting a pixel turns every colour space into sRGB bytes.
    context ??= ownerDocument
      .createElement("canvas")
      .getContext("2d", { willReadFrequently: true })!;
    context.clearRect(0, 0, 1, 1);
    context.fillStyle = computed(element, color) || color.replace(/currentcolor/gi, "black");
    context.fillRect(0, 0, 1, 1);
    const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
    return pack(red, green, blue, alpha);
  };
}

/**
 * A colour as the page computes it inside an element, or "" if the element is not in a page. This
 * step is needed because a canvas does not know the element's `currentcolor` or its colour scheme,
 * on which `light-dark()` and the system colours depend.
 */
function computed(element: Element, color: string): string {
  const probe = element.ownerDocument.createElement("span");
  probe.style.cssText = "display: none; forced-color-adjust: none; transition: none";
  probe.style.setProperty("color", color, "important");
  element.append(probe);
  const found = element.ownerDocument.defaultView?.getComputedStyle(probe).color ?? "";
  probe.remove();
  return found;
}

/**
 * Replaces each `var(--name, fallback)` by its value. It starts with the last, so that any within a
 * fallback are done first.
 */
function substitute(css: string, valueOf: (name: string) => string): string {
  const start = css.lastIndexOf("var(");
  if (start < 0) return css;
  let end = start + 4;
  for (let depth = 1; end < css.length; end++) {
    depth += css[end] === "(" ? 1 : css[end] === ")" ? -1 : 0;
    if (depth === 0) break;
  }
  const [name, ...fallback] = css.slice(start + 4, end).split(",");
  const value = valueOf(name.trim()) || fallback.join(",");
  return substitute(
    css.slice(0, start) + value.replaceAll("var(", "(") + css.slice(end + 1),
    valueOf,
  );
}
