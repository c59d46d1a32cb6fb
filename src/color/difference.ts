import { differenceCiede2000, modeLab65, type Rgb, useMode } from "culori/fn";
import { once } from "../memo/once.ts";
import { type Rgba, unpack } from "./rgba.ts";

const ciede2000 = /* @__PURE__ */ once(() => {
  useMode(modeLab65);
  return differenceCiede2000();
});

/**
 * How different two opaque colours look: their ΔE by CIEDE2000. A difference of about 2 can just be
 * seen.
 */
export function deltaE(a: Rgba, b: Rgba): number {
  return ciede2000()(toCulori(a), toCulori(b));
}

export function toCulori(color: Rgba): Rgb {
  const [red, green, blue] = unpack(color);
  return { mode: "rgb", r: red / 255, g: green / 255, b: blue / 255 };
}
