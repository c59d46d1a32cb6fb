import type { AxisMap } from "../axis/axis-map.ts";
import type { LayoutContext } from "../layout-context.ts";

export const SIDES = ["top", "right", "bottom", "left"] as const;
export type Side = (typeof SIDES)[number];

/** A length in device pixels for each side. */
export type Margins = Record<Side, number>;

/** The area that the cells fill. Its corner is at (0, 0) until the layout moves everything. */
export interface Plot {
  x: AxisMap;
  y: AxisMap;
  context: LayoutContext;
}
