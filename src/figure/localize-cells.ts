import type { Locale } from "../text/locale.ts";
import { localizeAxis } from "./axis/localize-axis.ts";
import type { PreparedCells } from "./prepare-cells.ts";

/** A grid's cells, ready for text around them. Bare pixels have no text, and so skip this step. */
export interface LocalizedCells extends PreparedCells {
  locale: Locale;
}

export function localizeCells(cells: PreparedCells, locale: Locale): LocalizedCells {
  return { ...cells, locale, x: localizeAxis(cells.x, locale), y: localizeAxis(cells.y, locale) };
}
