import * as chromatic from "d3-scale-chromatic";
import { evenRamp, type Ramp } from "./blend.ts";
import { CRAMERI, OKABE_ITO } from "./extra-palettes.ts";
import { parseColor } from "./parse-color.ts";
import { pack, type Rgba } from "./rgba.ts";

// prettier-ignore
const RAMPS = [
  "Blues", "BrBG", "BuGn", "BuPu", "Cividis", "Cool", "CubehelixDefault", "GnBu", "Greens",
  "Greys", "Inferno", "Magma", "OrRd", "Oranges", "PRGn", "PiYG", "Plasma", "PuBu", "PuBuGn",
  "PuOr", "PuRd", "Purples", "Rainbow", "RdBu", "RdGy", "RdPu", "RdYlBu", "RdYlGn", "Reds",
  "Sinebow", "Spectral", "Turbo", "Viridis", "Warm", "YlGn", "YlGnBu", "YlOrBr", "YlOrRd",
] as const;

// prettier-ignore
const SCHEMES = [
  "Accent", "Category10", "Dark2", "Observable10", "Paired", "Pastel1", "Pastel2", "Set1",
  "Set2", "Set3", "Tableau10",
] as const;

const CHANNELS = {
  "channel-red": [255, 0, 0],
  "channel-green": [0, 255, 0],
  "channel-blue": [0, 0, 255],
  "channel-gray": [255, 255, 255],
};

/** These are published as tables of 256 colours. Between those, d3 only approximates them. */
const TABLES: readonly string[] = ["Cividis", "Turbo"];

/** A d3-scale-chromatic name in lower case, "okabe-ito", one of Crameri's maps, or a channel. */
export type PaletteName =
  | Lowercase<(typeof RAMPS)[number] | (typeof SCHEMES)[number]>
  | "okabe-ito"
  | keyof typeof CRAMERI
  | keyof typeof CHANNELS;

export function paletteNames(): PaletteName[] {
  const names = [
    ...RAMPS,
    ...Object.keys(CRAMERI),
    ...SCHEMES,
    "okabe-ito",
    ...Object.keys(CHANNELS),
  ];
  return names.map((name) => name.toLowerCase() as PaletteName);
}

/** The colours of a categorical scheme. Undefined for any other name. */
export function namedScheme(name: string): Rgba[] | undefined {
  if (name === "okabe-ito") return parseList(OKABE_ITO);
  const scheme = SCHEMES.find((known) => known.toLowerCase() === name);
  return scheme && chromatic[`scheme${scheme}`].map((css) => parseColor("palette", css));
}

/**
 * A named palette as a ramp. A categorical scheme gives each of the `levels` its next colour, and
 * starts again when it runs out.
 */
export function namedRamp(name: PaletteName, levels: number): Ramp {
  const scheme = namedScheme(name);
  if (scheme) return (t) => scheme[Math.round(t * (levels - 1)) % scheme.length];
  if (name in CRAMERI) return evenRamp(parseList(CRAMERI[name as keyof typeof CRAMERI]));
  const ramp = RAMPS.find((known) => known.toLowerCase() === name);
  if (!ramp) {
    const [red, green, blue] = CHANNELS[name as keyof typeof CHANNELS];
    return (t) => pack(Math.round(red * t), Math.round(green * t), Math.round(blue * t));
  }
  const isTable = TABLES.includes(ramp);
  const interpolate = chromatic[`interpolate${ramp}`];
  return (t) =>
    parseColor("palette", interpolate(isTable ? Math.min(255, Math.floor(t * 256)) / 255 : t));
}

function parseList(digits: string): Rgba[] {
  return digits.split(" ").map((each) => parseColor("palette", `#${each}`));
}
