import type { Option } from "commander";
import { check } from "../../error/check.ts";
import type { Axis, AxisValue } from "../../grid/axis.ts";
import { parseDate } from "../../time/parse-date.ts";
import { choice, ends, flag, given, group, list, number, numberOrText } from "./flag.ts";
import type { PerAxis, ReadFlags } from "./read-flags.ts";

export type AxisFlags = PerAxis<{
  Axis: boolean;
  Title: string;
  Format: string;
  Edges: string[];
  Groups: string[];
  Position: Axis["position"];
  Size: number;
}>;

const SIDES = { x: ["bottom", "top"], y: ["left", "right"] };

export function axisFlags(): Option[] {
  return group(
    "Axes",
    (["x", "y"] as const).flatMap((axis) => [
      flag(`--${axis}-title <text>`, `the name of the ${axis} column by default`),
      flag(`--${axis}-extent <a,b>`, "the numbers or dates at the grid's outer edges", ends),
      flag(`--${axis}-edges <list>`, "the edges of uneven cells, such as 0,10,50,inf", list),
      flag(`--${axis}-groups <list>`, "a group's name for each cell", list),
      flag(`--${axis}-format <specifier>`, "a d3-format specifier for the ticks"),
      choice(`--${axis}-position <side>`, "where the axis goes", SIDES[axis]),
      flag(`--${axis}-size <pixels>`, "a fixed depth, so that pictures line up", number),
      flag(`--no-${axis}-axis`, `leave out the ${axis} axis`),
    ]),
  );
}

export function axisOptions(axis: "x" | "y", flags: AxisFlags & ReadFlags): Axis | false {
  if (flags[`${axis}Axis`] === false) return false;
  const extent = flags[`${axis}Extent`]?.map((end) => axisValue(`--${axis}-extent`, end));
  const edges = flags[`${axis}Edges`]?.map((edge) =>
    axisValue(`--${axis}-edges`, numberOrText(edge)),
  );
  return given({
    title: flags[`${axis}Title`],
    extent: extent as Axis["extent"],
    edges,
    type: (extent ?? edges) && flags[`${axis}Type`],
    groups: flags[`${axis}Groups`],
    format: flags[`${axis}Format`],
    position: flags[`${axis}Position`],
    size: flags[`${axis}Size`],
  });
}

function axisValue(name: string, value: number | string): AxisValue {
  if (typeof value === "number") return value;
  if (/^[-+]?inf(inity)?$/i.test(value)) return value.startsWith("-") ? -Infinity : Infinity;
  const date = parseDate(value);
  check(date !== undefined, name, "numbers, or dates such as 2024-01-31", value);
  return new Date(date.time - (date.offset ?? 0));
}
