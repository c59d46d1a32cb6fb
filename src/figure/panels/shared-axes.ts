import type { ResolvedAxis } from "../axis/resolved-axis.ts";
import type { PreparedHeatmap } from "../heatmap.ts";
import type { FigurePart } from "../layout/block.ts";
import { CAPTION, type LayoutContext } from "../layout-context.ts";

/** In CSS pixels: the space between a title and the panels. */
const TITLE_GAP = 8;

/**
 * The panels with what they share written once. A panel leaves out an axis that its neighbour on
 * that side has too. A title that all the axes have is written once, by a part of the whole figure.
 */
export function withSharedAxes(
  panels: readonly PreparedHeatmap[],
  columns: number,
  context: LayoutContext,
): { panels: PreparedHeatmap[]; titles: FigurePart[] } {
  const titles: FigurePart[] = [];
  const [xs, ys] = (["x", "y"] as const).map((name) => {
    const axes = panels.map((panel) => panel[name]);
    const [first] = axes;
    const isTitleShared = axes.every(
      ({ axis, side }) => axis.title === first.axis.title && side === first.side,
    );
    if (isTitleShared && first.isShown && first.axis.title) titles.push(titlePart(first, context));
    const appearances = axes.map(appearanceOf);
    return axes.map((resolved, index) => {
      const neighbor = neighborOf(index, resolved.side, columns);
      const isShown = resolved.isShown && appearances[neighbor] !== appearances[index];
      return {
        ...resolved,
        isShown,
        axis: isTitleShared ? { ...resolved.axis, title: undefined } : resolved.axis,
      };
    });
  });
  return { panels: panels.map((panel, i) => ({ ...panel, x: xs[i], y: ys[i] })), titles };
}

/** Equal for two axes that would be drawn alike. */
function appearanceOf({ count, labels, axis, side }: ResolvedAxis): string {
  return JSON.stringify([count, labels, side, { ...axis, tree: undefined }]);
}

/** The index of the panel on one side of another. There may be no such panel. */
function neighborOf(index: number, side: ResolvedAxis["side"], columns: number): number {
  if (side === "top" || side === "bottom") return index + (side === "top" ? -columns : columns);
  const column = (index % columns) + (side === "left" ? -1 : 1);
  return column >= 0 && column < columns ? index - (index % columns) + column : -1;
}

function titlePart(
  { axis, side }: ResolvedAxis,
  { scaledPx, fit, height }: LayoutContext,
): FigurePart {
  const titleHeight = height(axis.title!, CAPTION);
  const depth = scaledPx(TITLE_GAP) + titleHeight;
  return {
    side,
    block: ({ length, textAlong }) => ({
      depth,
      marks: [
        textAlong(
          fit(axis.title!, length, CAPTION, titleHeight),
          length / 2,
          depth - titleHeight / 2,
          {
            style: CAPTION,
          },
        ),
      ],
    }),
  };
}
