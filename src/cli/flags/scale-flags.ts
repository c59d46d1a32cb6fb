import type { Option } from "commander";
import { type OPTION_KEYS, SCALE_NAMES } from "../../scale/spec.ts";
import { flag, group, number, numbers } from "./flag.ts";

/** Each option of a scale is a flag under the same name. The scale checks its own. */
export type ScaleFlags = { scale?: string } & { [Key in (typeof OPTION_KEYS)[number]]?: unknown };

export function scaleFlags(): Option[] {
  return group("Scale", [
    flag("--scale <name>", `a saved scale's .json file, or one of ${SCALE_NAMES.join(", ")}`),
    flag("--domain <lo,hi>", "the range of values; an end left empty is fitted, as in 0,", domain),
    flag("--clip <lo,hi>", "fit the domain to percentiles, such as 0.01,0.99", numbers),
    flag("--nice", "round the fitted ends, and the edges of a few classes"),
    flag("--levels <count>", "how many levels, from 2 to 256", number),
    flag("--tolerance <size>", "a value this little below an edge counts as on it", number),
    flag("--offset <number>", "log, reverseLog: added before the logarithm", number),
    flag("--constant <number>", "symlog: where linear turns to logarithmic", number),
    flag("--center <number>", "diverging, symlog: the neutral value", number),
    flag("--symmetric", "diverging: reach equally far on both sides (the default)").hideHelp(),
    flag("--no-symmetric", "diverging: stretch each side to its own end"),
    flag("--at <number>", "midpoint: the value half way up; split: the joint", number),
    flag("--levels-below <count>", "split: how many levels lie below --at", number),
    flag("--below <name>", "split: the scale below --at"),
    flag("--above <name>", "split: the scale from --at up"),
    flag("--period <number>", "modulo: the distance after which levels repeat", number),
    flag("--origin <number>", "modulo: a value at which level 0 starts", number),
    flag("--edges <a,b,...>", "threshold: where each level after the first starts", numbers),
  ]);
}

function domain(text: string): (number | null)[] {
  const isOpen = (end: string): boolean => ["", "auto", "null"].includes(end.trim());
  return text.split(",").map((end) => (isOpen(end) ? null : numbers(end)[0]));
}
