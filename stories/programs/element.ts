import type { MountOptions } from "fairheat/dom";
import "fairheat/element";

export function show(element: HTMLElement, options: MountOptions) {
  element.innerHTML = `
    <fair-heatmap grid="[[1, 20, 150], [300, 4000, 9]]" scale="log" style="height: 240px">
    </fair-heatmap>
    <p>Choose a cell.</p>`;
  element.querySelector("fair-heatmap")!.options = options;
  element.addEventListener("fairheat-click", ({ detail }) => {
    element.querySelector("p")!.textContent = `You chose ${detail.value}.`;
  });
}
