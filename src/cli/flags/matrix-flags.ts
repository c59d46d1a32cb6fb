import { InvalidArgumentError, type Option } from "commander";
import { FairheatError } from "../../error/fairheat-error.ts";
import type {
  ClusterOptions,
  CorrelateOptions,
  NormalizeOptions,
} from "../../shape/matrix/index.ts";
import {
  CORRELATIONS,
  DISTANCES,
  LINES,
  LINKAGES,
  NORMALIZATIONS,
} from "../../shape/matrix/names.ts";
import type { FigureFlags } from "./figure-flags.ts";
import { choice, flag, given, group } from "./flag.ts";
import type { ReadFlags } from "./read-flags.ts";

export interface MatrixFlags extends Pick<ClusterOptions, "distance" | "linkage" | "within"> {
  transpose?: boolean;
  normalize?: NormalizeOptions;
  correlate?: CorrelateOptions["method"];
  cluster?: "rows" | "columns" | "both";
  groups?: { rows?: number; columns?: number };
}

/** What each flag means when it is given no value. */
const PRESETS = { "--normalize": "row,zscore", "--correlate": "pearson", "--cluster": "both" };

export function matrixFlags(): Option[] {
  const preset = (option: Option): Option =>
    option.preset(PRESETS[option.long as keyof typeof PRESETS]);
  const clusters = (option: Option): Option => option.implies({ cluster: "both" });
  return group("Patterns, in this order", [
    flag("--transpose", "swap the rows and the columns"),
    preset(flag("--normalize [how]", "each row or column, to zscore or share", normalization)),
    preset(choice("--correlate [method]", "paint columns against columns", CORRELATIONS)),
    preset(choice("--cluster [which]", "reorder, and draw trees", ["rows", "columns", "both"])),
    clusters(choice("--distance <name>", "euclidean by default", DISTANCES)),
    clusters(choice("--linkage <name>", "average by default", LINKAGES)),
    clusters(choice("--within <what>", "keep the file's own groups together", ["groups"])),
    clusters(
      flag("--groups <rows,columns>", "cut the trees into groups: 4, or 4,2, or ,2", counts),
    ),
  ]);
}

/** Writes out a flag's default value if a file's name follows it, which commander would take for the value. */
export function withPreset(arg: string, at: number, args: readonly string[]): string {
  const isBeforeFile = Object.hasOwn(PRESETS, arg) && /[./\\]|^-$/.test(args[at + 1] ?? "");
  return isBeforeFile ? `${arg}=${PRESETS[arg as keyof typeof PRESETS]}` : arg;
}

/** Refuses flags that describe cells by their places, along an axis that clustering will reorder. */
export function checkOrderFree(flags: MatrixFlags & FigureFlags & ReadFlags): void {
  for (const [axis, other] of [
    ["x", "rows"],
    ["y", "columns"],
  ] as const) {
    const key = (["Groups", "Edges", "Extent"] as const).find((name) => flags[`${axis}${name}`]);
    if (!key || !flags.cluster || flags.cluster === other) continue;
    const message = `--${axis}-${key.toLowerCase()} goes by the cells' places, which --cluster changes. Use --cluster ${other}, or --tracks.`;
    throw new FairheatError("option", message);
  }
}

function normalization(text: string): NormalizeOptions {
  const words = text.split(",").map((word) => word.trim().replace(/s$/, ""));
  const options = given({
    per: LINES.find((name) => words.includes(name)),
    to: NORMALIZATIONS.find((name) => words.includes(name)),
  });
  if (Object.keys(options).length === words.length) return options;
  throw new InvalidArgumentError(
    "It must be row or column, zscore or share, or one of each, as in column,share.",
  );
}

function counts(text: string): MatrixFlags["groups"] {
  if (!/^(?=.*\d)\d*(,\d*)?$/.test(text))
    throw new InvalidArgumentError("It must be a count, or two with a comma between them.");
  const [rows, columns] = text.split(",").map((part) => (part ? Number(part) : undefined));
  return given({ rows, columns });
}
