import type { PaletteName } from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";

const NAMES = `blues brbg bugn bupu cividis cool cubehelixdefault gnbu greens greys inferno magma
  orrd oranges prgn piyg plasma pubu pubugn puor purd purples rainbow rdbu rdgy rdpu
  rdylbu rdylgn reds sinebow spectral turbo viridis warm ylgn ylgnbu ylorbr ylorrd
  channel-red channel-green channel-blue channel-gray`.split(/\s+/);
const ramp = [Array.from({ length: 256 }, (_, level) => level)];

export function show(element: HTMLElement, options: MountOptions) {
  element.style.cssText =
    "display: grid; gap: 8px 16px; padding: 16px; grid-template-columns: repeat(auto-fill, minmax(160px, 1fr))";
  return NAMES.map((name) => {
    const swatch = element.appendChild(document.createElement("div"));
    swatch.append(name);
    const strip = swatch.appendChild(document.createElement("div"));
    return mount(strip, ramp, {
      palette: name as PaletteName,
      bare: true,
      height: 22,
      zoom: false,
      ...options,
    });
  });
}
