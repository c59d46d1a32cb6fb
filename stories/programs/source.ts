import { binSource } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";

// A million points of a Clifford attractor, which has detail at every zoom.
const [x, y] = [new Float64Array(1e6), new Float64Array(1e6)];
for (let i = 1; i < x.length; i++) {
  x[i] = Math.sin(-1.4 * y[i - 1]) + Math.cos(-1.4 * x[i - 1]);
  y[i] = Math.sin(1.6 * x[i - 1]) + 0.7 * Math.cos(1.6 * y[i - 1]);
}

export function show(element: HTMLElement, options: MountOptions) {
  // sqlSource, from fairheat/sql, asks a database in the same way.
  const source = binSource({ x, y }, { x: "x", y: "y" });
  return [mount(element, source, { height: 520, ...options })];
}
