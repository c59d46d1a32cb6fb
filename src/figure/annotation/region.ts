import type { Rgba } from "../../color/rgba.ts";
import { clamp } from "../../numeric/clamp.ts";
import type { Span } from "../axis/bands.ts";
import { clippedBox } from "../clip.ts";
import type { Box, Point, RectMark } from "../marks.ts";
import { type Drawing, type Ink } from "./drawing.ts";

/**
 * Draws a rule, a band or a box, given the pixels that it spans in each direction. Where a span is
 * undefined, it reaches across the whole plot. It is only an outline, since a tint would change the
 * colours that the cells are read by.
 */
export function region(
  across: Span | undefined,
  down: Span | undefined,
  ink: Ink,
): Drawing | undefined {
  const { scaledPx } = ink.context;
  const [left, right] = across ?? [0, ink.width];
  const [top, bottom] = down ?? [0, ink.height];
  if (!(right >= 0 && left <= ink.width && bottom >= 0 && top <= ink.height)) return undefined;
  const round = (pixel: number, most: number): number => Math.round(clamp(pixel, 0, most));
  const [x, y] = [round(left, ink.width), round(top, ink.height)];
  const box = { x, y, width: round(right, ink.width) - x, height: round(bottom, ink.height) - y };

  const isRule = left === right || top === bottom;
  const thickness = scaledPx(isRule ? 1.5 : 2);
  const lines = (ends: Span | undefined, most: number): number[] =>
    [...new Set(ends)]
      .filter((at) => at >= 0 && at <= most)
      .map((at) => round(at - thickness / 2, most - thickness));
  const sides: Box[] = [
    ...(top === bottom ? [] : lines(across, ink.width)).map((at) => ({
      ...box,
      x: at,
      width: thickness,
    })),
    ...(left === right ? [] : lines(down, ink.height)).map((at) => ({
      ...box,
      y: at,
      height: thickness,
    })),
  ];
  // A band is closed along the plot's edges, so that it does not read as two rules.
  if (!isRule && !down)
    sides.push(
      ...lines([top, bottom], ink.height).map((at) => ({ ...box, y: at, height: thickness })),
    );
  if (!isRule && !across)
    sides.push(
      ...lines([left, right], ink.width).map((at) => ({ ...box, x: at, width: thickness })),
    );
  const paint = (each: Box, color: Rgba): RectMark => ({
    kind: "rect",
    ...clippedBox(each, ink),
    color,
  });
  const grown = (each: Box): Box => ({
    x: each.x - scaledPx(1),
    y: each.y - scaledPx(1),
    width: each.width + 2 * scaledPx(1),
    height: each.height + 2 * scaledPx(1),
  });

  return {
    halo: sides.map((side) => paint(grown(side), ink.halo)),
    marks: sides.map((side) => paint(side, ink.color)),
    spots({ width, height }) {
      const gap = scaledPx(4);
      const steps = (length: number, step: number): number[] =>
        Array.from(
          { length: Math.max(1, Math.floor(length / (step + gap))) },
          (_, i) => i * (step + gap),
        );
      if (top === bottom) {
        return steps(box.width, width).flatMap((step) =>
          [y - height - gap, y + gap].map((at): Point => [x + box.width - gap - width - step, at]),
        );
      }
      // A label goes inside if there is room, and otherwise beside. For a box, above and below come
      // first.
      const [before, after] = [x - gap - width, x + box.width + gap];
      const columns = box.width >= width + 2 * gap ? [x + gap, after, before] : [after, before];
      const over: Point[] =
        down && across && !isRule
          ? [x, x + box.width - width].flatMap((left): Point[] => [
              [left, y - gap - height],
              [left, y + box.height + gap],
            ])
          : [];
      return [
        ...over,
        ...steps(box.height, height).flatMap((step) =>
          columns.map((at): Point => [at, y + gap + step]),
        ),
      ];
    },
  };
}
