import { checkName, isRecord, refuse } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import { BUILDERS } from "./builders.ts";
import { scaleFromDoubles } from "./edge-table.ts";
import { resolveBasis } from "./options.ts";
import type { SavedScale, Scale, ScaleType } from "./scale.ts";
import { checkEdges } from "./type/threshold.ts";

const VERSION = 1;

/** Whether a value claims to be a saved scale. Only `restoreScale` finds out if it is sound. */
export function isSavedScale(value: unknown): value is SavedScale {
  return isRecord(value) && "fairheat" in value;
}

/** Rebuilds a scale, level for level, from its `toJSON()` or from that as text. */
export function restoreScale(saved: string | object): Scale {
  const record = typeof saved === "string" ? parse(saved) : saved;
  if (!isSavedScale(record)) fail(`This is not a saved scale: it has no "fairheat" version.`);
  const { fairheat: version, type, ...options } = record;
  if (Number.isInteger(version) && version > VERSION) {
    fail(`The scale was saved in format ${version}, which needs a newer fairheat.`);
  }
  try {
    if (version !== VERSION) refuse("version", `${show(version)} is not a format.`);
    const scale = rebuild(type, options);
    // A default in place of a lost option would give other levels without a word.
    const lost = Object.keys(scale.toJSON()).find((key) => Reflect.get(record, key) === undefined);
    if (lost) refuse(type, `"${lost}" is missing.`);
    return scale;
  } catch (cause) {
    if (!(cause instanceof FairheatError)) throw cause;
    fail(`The saved scale is damaged. ${cause.message}`, cause);
  }
}

function rebuild(type: ScaleType, options: Omit<SavedScale, "fairheat" | "type">): Scale {
  checkName("type", type, [...Object.keys(BUILDERS), "quantile", "fromD3"]);
  if (type !== "quantile" && type !== "fromD3") return BUILDERS[type](options as never);
  const basis = resolveBasis(type, options, "edges");
  const edges = checkEdges(type, options.edges ?? [], basis.levels);
  const [lo, hi] = basis.domain;
  if (edges.some((edge) => edge > hi || (lo < hi ? edge <= lo : edge < lo))) {
    refuse(type, "an edge lies outside the domain.");
  }
  return scaleFromDoubles(basis, edges);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (cause) {
    fail("The saved scale is damaged. It is not valid JSON.", cause);
  }
}

function fail(message: string, cause?: unknown): never {
  throw new FairheatError("data", message, { cause });
}
