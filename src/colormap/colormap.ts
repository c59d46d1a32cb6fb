import { inkFor } from "../color/contrast.ts";
import { flatten, hex } from "../color/rgba.ts";
import { checkTheme, type Theme, themeColors } from "../color/theme.ts";
import { isRecord, refuse } from "../error/check.ts";
import * as rule from "../error/rules.ts";
import { type Mask, withBlanks } from "../grid/blank.ts";
import type { Values } from "../kernel/arrays.ts";
import { once } from "../memo/once.ts";
import type { Scale } from "../scale/scale.ts";
import { type Coloring, FINDINGS } from "./coloring.ts";
import { encoderOf } from "./encode.ts";
import { fitColoring } from "./fit-coloring.ts";
import { type FitData, gridsOf } from "./grids-of.ts";
import { COLOR_RULES, type ColorOptions } from "./options.ts";
import { rgbaBytes, type RgbaOptions } from "./rgba-bytes.ts";
import { restoreColoring, saveColoring, type SavedColormap } from "./saved.ts";

/** An immutable function from a value to its colour: a scale, a palette and the special colours. */
export interface Colormap {
  /**
   * The colour of a number or of a category, in hex. NaN, null and undefined are missing. As in a
   * grid, true and false count as 1 and 0.
   */
  (value: number | bigint | boolean | string | null | undefined): string;
  /** "#000000" or "#ffffff", whichever is easier to read on a value's colour. */
  text(value: number | bigint | boolean | string | null | undefined): string;
  /** The red, green, blue and alpha bytes of every value. Much faster than a call for each. */
  rgba(
    values: Values | readonly (string | null | undefined)[],
    options?: RgbaOptions,
  ): Uint8ClampedArray<ArrayBuffer>;
  /**
   * Where each level starts, and its colour, in strictly ascending order. Levels that hold no value
   * are left out.
   */
  readonly stops: readonly ColorStop[];
  /** The scale that gives each value its level. For categories, a level is an index. */
  readonly scale: Scale;
  /** The name of each level, in a map for categories. */
  readonly categories?: readonly string[];
  /** The form that `restoreColormap` reads, and so what `JSON.stringify` writes. */
  toJSON(): SavedColormap;
}

/** Where a level of a colour map starts, and its colour. */
export interface ColorStop {
  /** The least value of the domain that the level holds. */
  from: number;
  /** Its colour, in hex. */
  color: string;
}

/** The colour options of a picture, and the other options of a picture that change its colours. */
export interface ColormapOptions extends ColorOptions {
  /** What the colours will be seen against. It decides the defaults. Default "light". */
  theme?: "light" | "dark" | Theme;
  /** Leaves the "upper" or "lower" triangle of each grid out of the scale's fit. */
  mask?: Mask;
  /** False leaves the diagonal of each grid out of the fit. */
  diagonal?: boolean;
}

/** The colouring behind each colour map that this copy of the library has made. */
const colorings = /* @__PURE__ */ new WeakMap<object, Coloring>();

/**
 * Fits a colour map to some values, a grid or several grids, or to `[]` if the scale has a domain.
 * It gives each value the colour that a figure of that data paints for it.
 *
 * @example
 * const color = colormap([0, 40, 100], { palette: ["white", "black"], blend: "rgb" });
 * color(100); // "#000000"
 * color.text(100); // "#ffffff"
 */
export function colormap(data: FitData, options: ColormapOptions = {}): Colormap {
  const rules: rule.Rules<ColormapOptions> = {
    ...COLOR_RULES,
    theme: checkTheme,
    mask: rule.oneOf("upper", "lower"),
    diagonal: rule.flag,
  };
  rule.shaped(rules, "")("colormap", options);
  const per = isRecord(options.scale) ? options.scale.per : undefined;
  if (per !== undefined) {
    refuse(
      "colormap",
      `with scale.per, a value has no one colour. Make a colour map for each ${String(per)}.`,
    );
  }
  const grids = gridsOf(data).map((grid) => withBlanks(grid, options.mask, options.diagonal));
  const coloring = fitColoring(grids, options, {
    theme: themeColors(options.theme),
    isBare: false,
  });
  // `found` looks at the data when it is asked. It is asked everything now, so that the map neither
  // keeps the data in memory nor follows later changes to it.
  const found = FINDINGS.filter(coloring.found);
  return toColormap({ ...coloring, found: (finding) => found.includes(finding) });
}

/**
 * Rebuilds a colour map from its `toJSON()`, or from that as JSON text. Every value gets the same
 * colour as before.
 *
 * @example
 * const text = JSON.stringify(colormap([0, 100]));
 * restoreColormap(text)(100); // "#fde725"
 */
export function restoreColormap(saved: string | object): Colormap {
  return toColormap(coloringOf(saved));
}

/** The colouring behind a colour map, or a saved one. */
export function coloringOf(given: Colormap | SavedColormap | string | object): Coloring {
  if (typeof given !== "function") return restoreColoring(given);
  const { toJSON, stops } = Object.getOwnPropertyDescriptors(given);
  if (!toJSON || !stops) {
    refuse(
      "colormap",
      "this function is not a colour map. Make one with colormap(), or give it as palette or scale.",
    );
  }
  // A colour map from another copy of the library is not in `colorings`, so its saved form is read.
  return colorings.get(given) ?? restoreColoring((given as Colormap).toJSON());
}

/** Gives a colouring its public interface. */
export function toColormap(coloring: Coloring): Colormap {
  const { colors, backdrop } = coloring;
  const { scale, names, readValue } = coloring.rule;
  const encoder = encoderOf(coloring);
  const hexes = Array<string | undefined>(colors.length);

  const { zero, lo, hi } = encoder.specials;

  function color(value: unknown): string {
    // Most calls are for a number with no special colour, which goes straight to the scale.
    const isOrdinary =
      !names && typeof value === "number" && value >= lo && value <= hi && value !== zero;
    const code = isOrdinary ? scale(value) : encoder.one(readValue(value));
    return (hexes[code] ??= hex(colors[code]));
  }

  color.text = (value: unknown) =>
    hex(inkFor(flatten(colors[encoder.one(readValue(value))], backdrop)));
  color.rgba = (values: ArrayLike<unknown>, options?: RgbaOptions) =>
    rgbaBytes(coloring, encoder, values, options);
  color.scale = scale;
  color.categories = names && Object.freeze([...names]);
  color.toJSON = () => saveColoring(coloring);
  const whole = Object.defineProperty(color, "stops", {
    get: once(() => stopsOf(coloring)),
    enumerable: true,
  });
  colorings.set(whole, coloring);
  return Object.freeze(whole as typeof color & Pick<Colormap, "stops">);
}

function stopsOf({ rule: { scale, names }, colors }: Coloring): readonly ColorStop[] {
  const starts = names ? [...names.keys()] : [scale.domain[0], ...scale.edges];
  // A level is empty if the next one starts at the same value.
  const stops = starts.flatMap((from, level) =>
    from >= starts[level + 1] ? [] : Object.freeze({ from, color: hex(colors[level]) }),
  );
  return Object.freeze(stops);
}
