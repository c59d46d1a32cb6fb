export { link } from "./link.ts";
export { mount } from "./mount.ts";
export type {
  AppendOptions,
  Axes,
  Cell,
  CellEvent,
  ChangeSource,
  ColorRange,
  Cursor,
  CursorInput,
  HeatmapData,
  LabelEvent,
  MountOptions,
  Region,
  RegionInput,
  View,
  ViewEvents,
  ViewState,
} from "./view.ts";
