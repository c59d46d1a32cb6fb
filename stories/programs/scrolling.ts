import { mount, type MountOptions } from "fairheat/dom";

const width = 52;
const height = 100_000;

export function show(element: HTMLElement, options: MountOptions) {
  // Made-up sales, with a season of their own for each product.
  const values = Uint8Array.from({ length: width * height }, (_, i) => {
    const product = Math.floor(i / width);
    return (25 + 20 * Math.sin(product * 1.7)) * (1.1 + Math.sin((i % width) / 8 + product / 5));
  });
  const grid = {
    width,
    height,
    values,
    rowLabels: Array.from({ length: height }, (_, row) => `Product ${row + 1}`),
    columnLabels: Array.from({ length: width }, (_, week) => `W${week + 1}`),
  };
  return [mount(element, grid, { xAxis: { position: "top" }, ...options })];
}
