import { type Blend, BLENDS } from "../color/blend.ts";
import type { CategoryColors, Palette } from "../color/palette.ts";
import * as rule from "../error/rules.ts";
import { type Reduction, REDUCTIONS } from "../kernel/reduce/reduce.ts";
import type { SavedScale, Scale } from "../scale/scale.ts";
import type { ScaleName, ScaleSpec } from "../scale/spec.ts";

/** The options that decide each value's colour. */
export interface ColorOptions {
  /**
   * How values become levels. A name (default "linear") or `{ type, ...options }` is fitted to the
   * finite values unless it has a `domain`. A ready scale, or a saved one, is used as it is.
   */
  scale?:
    | ScaleName
    | (ScaleSpec & {
        /** Fits a scale to each row, each column or each panel on its own. */
        per?: "row" | "column" | "panel";
      })
    | Scale
    | SavedScale;
  /**
   * The levels' colours. Default "viridis", or blue to red on a diverging scale. For categories,
   * it can be an object with a colour for each.
   */
  palette?: Palette | CategoryColors;
  /**
   * Runs the palette from its end to its start. "auto" puts the end that is nearer the background
   * at the low values, so that "blues" suits a dark page too.
   */
  reverse?: boolean | "auto";
  /** Respaces a sequential palette into equal steps of Lab lightness. */
  evenLightness?: boolean;
  /** The colour space in which a list of colours is blended. Default "lab". */
  blend?: Blend;
  /** The colour of missing cells. Default: transparent when bare, otherwise one that no value has. */
  missing?: string;
  /** A colour of their own for cells that are exactly 0. */
  zero?: string;
  /** A colour of their own for cells below the domain. */
  under?: string;
  /** A colour of their own for cells above the domain. */
  over?: string;
  /**
   * How cells that share a pixel combine, before colouring. Default "max", so that a spike stays
   * visible; "extreme" on a diverging scale and "first" on a modulo scale.
   */
  reduce?: Reduction;
}

export const COLOR_RULES: rule.Rules<ColorOptions> = {
  scale: rule.checkedWhereUsed,
  palette: rule.checkedWhereUsed,
  reverse: /* @__PURE__ */ rule.is(
    'true, false or "auto"',
    (value) => typeof value === "boolean" || value === "auto",
  ),
  evenLightness: rule.flag,
  blend: /* @__PURE__ */ rule.oneOf(...BLENDS),
  missing: rule.text,
  zero: rule.text,
  under: rule.text,
  over: rule.text,
  reduce: /* @__PURE__ */ rule.oneOf(...REDUCTIONS),
};
