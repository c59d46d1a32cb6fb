import "../src/bindings/element.ts";
import type { FairHeatmap } from "../src/bindings/element.ts";
import type { MountOptions } from "../src/dom/index.ts";
import type { GridInput } from "../src/index.ts";

/** The element frees its view when Storybook takes it off the page. */
export function heatmap(grid: GridInput, options: MountOptions, height?: number): FairHeatmap {
  const node = Object.assign(document.createElement("fair-heatmap"), { grid, options });
  if (height) node.style.height = `${height}px`;
  return node;
}

export function box(className: string, ...children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement("div"), { className });
  node.append(...children);
  return node;
}

export const choice = (...options: string[]) => ({ control: "select", options }) as const;

export const slider = (min: number, max: number, step = 1) =>
  ({ control: { type: "range", min, max, step } }) as const;
