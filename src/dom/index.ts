export { mount } from "./mount.ts";
export type { Cell, MountOptions, Region, View, ViewEvents } from "./view.ts";
