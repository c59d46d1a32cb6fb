import { HEADING_GAP, heading, PADDING } from "../heading.ts";
import type { Heatmap } from "../heatmap.ts";
import type { Block, Part, Plot, Side, Target } from "../layout/block.ts";
import { type Mark, moved, type Size } from "../marks.ts";
import type { Pen } from "../pen.ts";
import { bottomLegend, type Legend, sideLegend } from "./legend.ts";

/** In CSS pixels. */
const [SIDE_GAP, TEXT_WIDTH] = [22, 104];

/** The side that suits a plot which was laid out with no legend. */
export function legendSide(heatmap: Heatmap, { x, y, pen }: Plot, size: Partial<Size>): Side {
  const [across, down] = [x.bands.size, y.bands.size];
  const isLow = !size.height && down < pen.px(150);
  const isNarrow = size.width && size.width < pen.px(440) && down > across * 0.6;
  return heatmap.legend?.position ?? (isLow || isNarrow ? "bottom" : "right");
}

export function legendPart(heatmap: Heatmap, pen: Pen, side: Side): Part {
  const { px } = pen;
  const depth = heatmap.legend?.size && pen.given(heatmap.legend.size);
  const block: Part["block"] = ({ length, room }) => {
    if (side === "right") return blockOf(sideLegend(heatmap, pen, px(TEXT_WIDTH), length), "width");
    return blockOf(bottomLegend(heatmap, pen, room ?? Math.max(length, px(280))), "height");
  };
  return { side, gap: px(side === "right" ? SIDE_GAP : PADDING), depth, isOuter: true, block };
}

/** A figure of the heading and the legend, with no plot. */
export function legendAlone(
  heatmap: Heatmap,
  pen: Pen,
  size: Partial<Size>,
): Size & { marks: Mark[]; targets: Target[] } {
  const pad = pen.px(PADDING);
  const room = (size.width ?? pen.px(560)) - 2 * pad;
  const head = heading(heatmap, pen, room);
  const top = pad + (head.height && head.height + pen.px(HEADING_GAP));
  const tallest = (size.height ?? pen.px(320)) - top - pad;
  const legend =
    heatmap.legend?.position === "right"
      ? sideLegend(heatmap, pen, Math.min(room, pen.px(140)), tallest)
      : bottomLegend(heatmap, pen, room);
  return {
    width: size.width ?? Math.max(head.width, legend.width) + 2 * pad,
    height: size.height ?? top + legend.height + pad,
    marks: [
      ...head.marks.map((mark) => moved(mark, pad, pad)),
      ...legend.marks.map((mark) => moved(mark, pad, top)),
    ],
    targets: [{ kind: "legend", box: moved(legend.bar, pad, top), bands: legend.bands }],
  };
}

function blockOf(legend: Legend, depth: keyof Size): Block {
  const { marks, bar, bands } = legend;
  return { marks, depth: legend[depth], targets: [{ kind: "legend", box: bar, bands }] };
}
