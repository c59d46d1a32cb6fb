import { refuse } from "../error/check.ts";
import type { DenseGrid } from "../grid/dense-grid.ts";
import type { Domain } from "../scale/scale.ts";
import type { Coloring, ColorSetting } from "./coloring.ts";
import { type Colormap, coloringOf } from "./colormap.ts";
import { fitColoring } from "./fit-coloring.ts";
import { COLOR_RULES, type ColorOptions } from "./options.ts";
import type { SavedColormap } from "./saved.ts";

/** How a picture is coloured: by options that are fitted to its data, or by a ready colour map. */
export interface PictureColorOptions extends ColorOptions {
  /**
   * A colour map, or a saved one, to use as it is, with its reduction, its categories and the keys
   * of its legend. It takes the place of every other colour option.
   */
  colormap?: Colormap | SavedColormap | string;
}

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

/** The colouring for a picture of some grids. `range` narrows its scale, if that can be. */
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
