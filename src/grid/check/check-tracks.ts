import { check, isRecord } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import * as rule from "../../error/rules.ts";
import { show } from "../../error/show.ts";
import type { Grid } from "../grid.ts";
import { type Track, TRACK_TYPES, type TrackValue } from "../track.ts";

const isListLike = (value: unknown): value is ArrayLike<TrackValue> =>
  Array.isArray(value) || ArrayBuffer.isView(value);
const isValue = (value: unknown): boolean =>
  value == null || ["string", "number", "boolean"].includes(typeof value);

const TRACK: rule.Rules<Track> = {
  side: rule.oneOf("top", "right", "bottom", "left"),
  type: (name, value) => typeof value === "function" || rule.oneOf(...TRACK_TYPES)(name, value),
  values: rule.is(
    '"sum", "mean", an array, or an object keyed by label',
    (value) => value === "sum" || value === "mean" || isListLike(value) || isRecord(value),
  ),
  title: rule.text,
  color: rule.checkedWhereUsed,
  scale: rule.checkedWhereUsed,
  format: rule.format,
  size: rule.size,
};

export const checkTracks = rule.listOf((name, track) => {
  // A track whose type is a function may paint from data of its own, so it needs no values.
  const values = isRecord(track) && typeof track.type === "function" ? ["values"] : [];
  rule.complete(TRACK, ["title", "color", "scale", "format", "size", ...values])(name, track);
  const { type, scale } = track as Track;
  check(
    scale === undefined || type === "colors",
    `${name}.scale`,
    'left out, unless the type is "colors"',
    scale,
  );
});

/** A track's own values, one for each row or column. Undefined if it asks for sums or means. */
export function trackValues(
  name: string,
  { side, values }: Pick<Track, "side" | "values">,
  grid: Grid,
): TrackValue[] | undefined {
  if (values === undefined) return undefined;
  if (typeof values === "string") {
    check(
      !grid.categories,
      `${name}.values`,
      "a list in a grid of categories, which have no sum",
      values,
    );
    return undefined;
  }
  const [noun, count, labels] =
    side === "left" || side === "right"
      ? ["row", grid.height, grid.rowLabels]
      : ["column", grid.width, grid.columnLabels];
  const wrongValues = (cause: string) => new FairheatError("option", `${name}.values ${cause}`);
  let list: TrackValue[];
  if (isListLike(values)) {
    if (values.length !== count)
      throw wrongValues(`needs one value for each of the ${count} ${noun}s, not ${values.length}.`);
    list = Array.from(values);
  } else {
    if (!labels) throw wrongValues(`is keyed by label, and the grid has no ${noun} labels.`);
    list = labels.map((label) => (Object.hasOwn(values, label) ? values[label] : undefined));
    const [first] = Object.keys(values);
    if (count > 0 && first !== undefined && !labels.some((label) => Object.hasOwn(values, label))) {
      throw wrongValues(
        `is keyed by labels such as ${show(first)}, and no ${noun} has any of them.`,
      );
    }
  }
  const wrong = list.findIndex((value) => !isValue(value));
  if (wrong >= 0)
    throw wrongValues(
      `must be numbers or text, and that of ${noun} ${wrong} is ${show(list[wrong])}.`,
    );
  return list;
}
