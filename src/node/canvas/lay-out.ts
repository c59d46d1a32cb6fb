import { type Figure, layOut } from "../../figure/figure.ts";
import type { PreparedFigure } from "../../figure/heatmap.ts";
import { FONT } from "../../figure/theme.ts";
import { checkCanvasSize, type Families, measureWith } from "../../render/canvas.ts";
import type { CanvasBackend } from "./backend.ts";

/** The font that a theme asks for in place of Inter, if it does. */
export function themeFont({ theme }: PreparedFigure): string | undefined {
  return theme.font === FONT ? undefined : theme.font;
}

/**
 * Lays a figure out in a canvas package's fonts, and gives the families to paint it with: the
 * theme's, Inter, the files of `fonts`, then the system's.
 */
export function layOutOnCanvas(
  heatmap: PreparedFigure,
  backend: CanvasBackend,
): { figure: Figure; families: Families } {
  // `canvas` sees only the fonts that were registered before a context was made.
  const regular = backend.interFamily(400);
  const semibold = backend.interFamily(600);
  const added = (heatmap.options.fonts ?? []).map(backend.fileFamily);
  const families: Families = (weight) =>
    [themeFont(heatmap), weight > 400 ? semibold : regular, ...added, "sans-serif"]
      .filter(Boolean)
      .join(", ");
  const figure = layOut(heatmap, { measure: measureWith(backend.createContext(1, 1), families) });
  checkCanvasSize(figure);
  return { figure, families };
}
