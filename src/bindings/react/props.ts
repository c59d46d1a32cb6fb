import type {
  AriaAttributes,
  AriaRole,
  CSSProperties,
  HTMLAttributes,
  ReactNode,
  Ref,
} from "react";
import type {
  CellEvent,
  ColorRange,
  CursorInput,
  HeatmapData,
  MountOptions,
  RegionInput,
  View,
  ViewEvents,
} from "../../dom/index.ts";
import { isPositive } from "../../error/rules.ts";

/**
 * A grid, any of `mount`'s options, and handlers for its events. `aria-*` and `data-*` go to the
 * element that the heatmap fills. While `viewport`, `selection`, `cursor` or `colorRange` is undefined,
 * the reader can change it freely; otherwise it stays as given.
 */
export interface HeatmapProps extends Omit<MountOptions, "tooltip">, AriaAttributes {
  /** A grid, `{ panels }` or a source. Pass a new object when it changes. Without it, a placeholder. */
  grid?: HeatmapData;
  /** Gets the element that the heatmap fills, in React 19 and later. For the view, use `onView`. */
  ref?: Ref<HTMLDivElement>;
  /** Shows a placeholder. The view keeps its zoom and selection behind it. */
  loading?: boolean;
  /** False for no tooltip, or a function that gives its content: text, a node, or null for none. */
  tooltip?: boolean | ((cell: CellEvent) => ReactNode | Node);

  /** For the element that the heatmap fills. */
  id?: string;
  /** For the element that the heatmap fills. */
  className?: string;
  /** For the element that the heatmap fills. */
  style?: CSSProperties;
  /** For the element that the heatmap fills. Default "group" if it has an ARIA label. */
  role?: AriaRole;

  /** The region in view, or null for everything. Follow `onZoom` to let the reader change it. */
  viewport?: RegionInput | null;
  /** The selection, or null for none. Follow `onBrush` to let the reader change it. */
  selection?: RegionInput | null;
  /** The crosshair, or null for none. Follow `onCursor` to let the reader move it. */
  cursor?: CursorInput | null;
  /** The values that the colours span, or null for the scale's own. Follow `onColorRange`. */
  colorRange?: ColorRange | null;

  /** The pointer or the keyboard reached a cell, or (null) left the cells. */
  onHover?: (cell: ViewEvents["hover"]) => void;
  /** A cell was chosen. */
  onClick?: (cell: ViewEvents["click"]) => void;
  /** The label of a row or a column was chosen. Labels can be clicked only while this is given. */
  onLabelClick?: (label: ViewEvents["labelClick"]) => void;
  /** A range was brushed, or (null) the brush was cleared. */
  onBrush?: (region: ViewEvents["brush"]) => void;
  /** The cells in view changed. */
  onZoom?: (region: ViewEvents["zoom"]) => void;
  /** The crosshair moved, or (null) is gone. */
  onCursor?: (cursor: ViewEvents["cursor"]) => void;
  /** The colours were narrowed to a range, or (null) reset. */
  onColorRange?: (change: ViewEvents["colorRange"]) => void;
  /** A source's answer is on its way, or (false) no longer is. */
  onLoading?: (isLoading: boolean) => void;
  /** The data or an option is bad, a frame could not be painted, or a source failed. */
  onError?: (error: Error) => void;
  /** Gets the view once it is mounted, for streaming and export, and null when it is gone. */
  onView?: (view: View | null) => void;
}

export const HANDLERS = {
  hover: "onHover",
  click: "onClick",
  labelClick: "onLabelClick",
  brush: "onBrush",
  zoom: "onZoom",
  cursor: "onCursor",
  colorRange: "onColorRange",
  loading: "onLoading",
  error: "onError",
} as const satisfies Record<keyof ViewEvents, keyof HeatmapProps>;

/** The prop that controls each part of a view's state. */
export const CONTROLS = {
  zoom: "viewport",
  brush: "selection",
  cursor: "cursor",
  colorRange: "colorRange",
} as const satisfies Record<keyof View["state"], keyof HeatmapProps>;

const ATTRIBUTE = /^(?:(?:id|className|style|role)$|data-|aria-)/;
const OWN = new Set<string>(
  [["grid", "loading", "onView", "ref"], Object.values(HANDLERS), Object.values(CONTROLS)].flat(),
);

const pick = (props: HeatmapProps, wanted: (name: string) => boolean): object =>
  Object.fromEntries(Object.entries(props).filter(([name]) => wanted(name)));

export function attributesOf(props: HeatmapProps): HTMLAttributes<HTMLDivElement> {
  // A screen reader ignores the label of an element that has no role.
  const role = (props["aria-label"] ?? props["aria-labelledby"]) ? "group" : undefined;
  const attributes = { ...pick(props, (name) => ATTRIBUTE.test(name)), role: props.role ?? role };
  // The server renders an empty element. It holds the picture's space, so that nothing jumps later.
  const holdsSpace = isPositive(props.height) && props.style?.height === undefined;
  if (!holdsSpace) return attributes;
  return { ...attributes, style: { minHeight: props.height, ...props.style } };
}

/** Every prop that is not the component's own goes to `mount`, which reports a misspelt one. */
export function optionsOf(props: HeatmapProps): MountOptions {
  return pick(props, (name) => !ATTRIBUTE.test(name) && !OWN.has(name));
}
