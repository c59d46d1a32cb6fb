import { mount, type MountOptions } from "fairheat/dom";

// Made-up counts under 10,000, but for 300 enormous ones.
const side = 4096;
const wave = Array.from({ length: side }, (_, i) => Math.sin(i / 500));
const values = new Int32Array(side * side);
for (let i = 0; i < values.length; i++)
  values[i] =
    4000 * (1 + wave[i % side] * wave[Math.floor(i / side)]) * (0.8 + 0.4 * Math.random());
for (let i = 0; i < 300; i++)
  values[Math.floor(Math.random() * values.length)] = 2 ** (15 + 16 * Math.random());

export function show(element: HTMLElement, options: MountOptions) {
  const grid = { width: side, height: side, values };
  return [mount(element, grid, { scale: "split", square: true, height: 600, ...options })];
}
