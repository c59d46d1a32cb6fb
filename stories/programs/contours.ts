import { contours } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";
import volcano from "../../node_modules/vega-datasets/data/volcano.json";

export function show(element: HTMLElement, options: MountOptions) {
  const layers = [contours({ levels: 10 })];
  return [mount(element, volcano, { layers, legend: { title: "Height, m" }, ...options })];
}
