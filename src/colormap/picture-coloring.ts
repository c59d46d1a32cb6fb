import { refuse } from "../error/check.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import type { Domain } from "../scale/scale.ts";
import type { Coloring, ColorSetting } from "./coloring.ts";
import { type Colormap, coloringOf } from "./colormap.ts";
import { fitColoring } from "./fit-coloring.ts";
import { COLOR_RULES, type ColorOptions } from "./options.ts";
import type { SavedColormap } from "./saved.ts";

/** The options of a picture that decide its colours: a ready colour map, or those to fit one by. */
type PictureColorOptions = ColorOptions & { colormap?: Colormap | SavedColormap | string };

/** Refuses any other colour option beside `colormap`. */
export function checkColormapAlone(options: PictureColorOptions): void {
  if (options.colormap === undefined) return;
  const other = (Object.keys(COLOR_RULES) as (keyof ColorOptions)[]).find(
    (key) => options[key] !== undefined,
  );
  if (other) {
    refuse(
      "colormap",
      `it is used as it is, so ${other} cannot be set too. Give ${other} to colormap() instead.`,
    );
  }
}

/** The colouring for a picture of some grids. `range` is as in `fitColoring`. */
export function pictureColoring(
  grids: readonly DenseGrid[],
  options: PictureColorOptions,
  setting: ColorSetting,
  range?: Domain,
): Coloring {
  if (options.colormap === undefined) return fitColoring(grids, options, setting, range);
  const coloring = coloringOf(options.colormap);
  const rule = range && coloring.rule.narrowed?.(range, grids);
  return rule ? { ...coloring, rule } : coloring;
}
