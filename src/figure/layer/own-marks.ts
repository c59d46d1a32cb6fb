import { parseColor } from "../../color/parse-color.ts";
import type { ColorResolver, Rgba } from "../../color/rgba.ts";
import { check, checkName, isRecord } from "../../error/check.ts";
import * as rule from "../../error/rules.ts";
import { memoize } from "../../memo/memoize.ts";
import { clamp } from "../../numeric/clamp.ts";
import { clippedBox, clippedLines, clippedPolygon } from "../clip.ts";
import { LABEL, type LayoutContext, type TextStyle } from "../layout-context.ts";
import { type Mark, moved, path, type Point, type Size } from "../marks.ts";
import type { LayerMark, LayerPath, LayerRect, LayerText } from "./layer.ts";

const KINDS = ["rect", "text", "path"] as const;
/** In CSS pixels, the largest font size and the widest stroke. */
const LARGEST = 1000;

const isNumber = (value: unknown): boolean => typeof value === "number";
const isPoint = (value: unknown): boolean => rule.isPair(value, isNumber);

/** The rule for each kind of mark. */
function markRules(): Record<LayerMark["kind"], rule.Rule> {
  const number = rule.is("a number", isNumber);
  const upToLargest = rule.is(
    `a number from 0 to ${LARGEST}`,
    (value) => isNumber(value) && Number(value) >= 0 && Number(value) <= LARGEST,
  );
  const shared = { kind: rule.checkedWhereUsed, color: rule.text };
  const rect: rule.Rules<LayerRect> = {
    ...shared,
    x: number,
    y: number,
    width: number,
    height: number,
  };
  const text: rule.Rules<LayerText> = {
    ...shared,
    x: number,
    y: number,
    text: rule.is("text", (value) => rule.isText(value) || isNumber(value)),
    anchor: rule.oneOf("start", "middle", "end"),
    angle: rule.finite,
    size: upToLargest,
    bold: rule.flag,
  };
  const lines = rule.listOf(
    rule.is("a list of [x, y] points", (value) => rule.isList(value, isPoint)),
  );
  const pathRules: rule.Rules<LayerPath> = { ...shared, lines, stroke: upToLargest };
  return {
    rect: rule.complete(rect, ["color"]),
    text: rule.complete(text, ["color", "anchor", "angle", "size", "bold"]),
    path: rule.complete(pathRules, ["color", "stroke"]),
  };
}

/**
 * Checks the marks that a layer returned, converts them to device pixels, and cuts them to `area`.
 * `name` is what errors call the layer.
 */
export function ownMarks(
  name: string,
  returned: unknown,
  context: LayoutContext,
  area: Size,
  resolve?: ColorResolver,
): Mark[] {
  check(Array.isArray(returned), `What ${name} returns`, "an array of marks", returned);
  const rules = markRules();
  const colorOf = memoize((css: string) => parseColor(name, css, resolve));
  return Array.from(returned).flatMap((given: unknown, index): Mark | Mark[] => {
    const place = `${name}: marks[${index}]`;
    check(isRecord(given), place, "an object with a kind", given);
    rules[checkName(`${place}.kind`, given.kind, KINDS)](place, given);
    const mark = given as unknown as LayerMark;
    const color = mark.color === undefined ? context.theme.text : colorOf(mark.color);
    if (mark.kind === "rect") return rectMark(mark, color, context, area);
    return mark.kind === "text"
      ? textMark(mark, color, context, area)
      : pathMark(mark, color, context, area);
  });
}

/** The style of a layer's text. A size that is given is in CSS pixels, whatever the theme's is. */
export function textStyle(
  { theme }: LayoutContext,
  size = theme.fontSize,
  bold = false,
): TextStyle {
  return { size: (size * LABEL.size) / theme.fontSize, weight: bold ? 600 : 400, tone: "text" };
}

/**
 * A rectangle is snapped to whole pixels. It stays at least one pixel thick, unless its size is 0.
 */
function rectMark(mark: LayerRect, color: Rgba, { ratio }: LayoutContext, area: Size): Mark[] {
  const span = (start: number, length: number, most: number): number[] => {
    const [a, b] = [start, start + length].map((end) =>
      Math.round(clamp(end * ratio, -1, most + 1)),
    );
    return [Math.min(a, b), Math.max(Math.abs(b - a), Number(length !== 0))];
  };
  const [x, width] = span(mark.x, mark.width, area.width);
  const [y, height] = span(mark.y, mark.height, area.height);
  const box = clippedBox({ x, y, width, height }, area);
  return box.width > 0 && box.height > 0 ? [{ kind: "rect", ...box, color }] : [];
}

/**
 * Text cannot be clipped. It is left out if its position is outside the area, and is otherwise
 * moved so that all of it is inside.
 */
function textMark(mark: LayerText, color: Rgba, context: LayoutContext, area: Size): Mark[] {
  const { anchor = "middle", angle = 0 } = mark;
  const [x, y] = [mark.x * context.ratio, mark.y * context.ratio];
  if (!(x >= 0 && x <= area.width && y >= 0 && y <= area.height) || mark.size === 0) return [];
  const style = textStyle(context, mark.size, mark.bold);
  const room = angle === 0 ? area.width : Math.max(area.width, area.height);
  const text = context.text(context.fit(String(mark.text), room, style, area.height), x, y, {
    style,
    anchor,
    angle,
    color,
  });
  const box = context.boxOf(text);
  const shift = (start: number, length: number, most: number): number =>
    length > most
      ? 0
      : start < 0
        ? Math.ceil(-start)
        : Math.min(0, Math.floor(most - start - length));
  return [moved(text, shift(box.x, box.width, area.width), shift(box.y, box.height, area.height))];
}

function pathMark(
  { lines, stroke = 1 }: LayerPath,
  color: Rgba,
  { ratio }: LayoutContext,
  area: Size,
): Mark[] {
  const runs = lines.map((line) => line.map(([x, y]): Point => [x * ratio, y * ratio]));
  const shown =
    stroke > 0
      ? runs.flatMap((run) => clippedLines(run, area, stroke * ratio))
      : runs.map((run) => clippedPolygon(run, area)).filter(({ length }) => length > 2);
  return shown.length > 0 ? [path(shown, stroke * ratio, color)] : [];
}
