// Reads the palettes out of d3-scale-chromatic into a compact module. The package itself would
// add over 7 kB to a page, gzipped, mostly for variants of each scheme that we never use.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { rgb } from "d3-color";
import * as d3 from "d3-scale-chromatic";

const digits = (colors) => colors.map((color) => rgb(color).formatHex().slice(1)).join("");

/** The first of 256 colours, then for red, green and blue the 255 steps, with "O" for no step. */
function steps(ramp) {
  const colors = Array.from({ length: 256 }, (_, level) => rgb(ramp(level / 255)).clamp());
  const channel = (key) =>
    colors.slice(1).map((color, i) => String.fromCharCode(79 + color[key] - colors[i][key]));
  return digits([colors[0]]) + ["r", "g", "b"].flatMap(channel).join("");
}

/** src/color/formulas.ts has these. */
const FORMULAS = ["CubehelixDefault", "Cool", "Warm", "Rainbow", "Sinebow"];

const kinds = { SPLINES: {}, TABLES: {}, SCHEMES: {} };
for (const [key, value] of Object.entries(d3)) {
  const [, kind, name] = /^(interpolate|scheme)(.+)/.exec(key);
  if (FORMULAS.includes(name)) continue;
  const scheme = d3[`scheme${name}`];
  if (kind === "scheme" && typeof value[0] === "string")
    kinds.SCHEMES[name.toLowerCase()] = digits(value);
  else if (kind === "interpolate" && scheme)
    kinds.SPLINES[name.toLowerCase()] = digits(scheme.at(-1));
  else if (kind === "interpolate") kinds.TABLES[name.toLowerCase()] = steps(value);
}

const lines = Object.entries(kinds).map(
  ([kind, data]) => `export const ${kind} = ${JSON.stringify(data)};\n`,
);
writeFileSync("src/color/palettes.generated.ts", lines.join(""));
mkdirSync("dist/color", { recursive: true });
copyFileSync("node_modules/d3-scale-chromatic/LICENSE", "dist/color/palettes.LICENSE");
