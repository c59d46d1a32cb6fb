export { link } from "./link.ts";
export { mount } from "./mount.ts";
export type {
  AppendOptions,
  Cell,
  CellEvent,
  ChangeSource,
  ColorRange,
  Cursor,
  CursorInput,
  MountOptions,
  Region,
  RegionInput,
  View,
  ViewEvents,
  ViewState,
} from "./view.ts";
