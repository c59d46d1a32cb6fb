import { checkName, isRecord, refuse } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { restoreSaved } from "../error/saved.ts";
import { scaleFromDoubles } from "./edge-table.ts";
import { survey } from "./fit/survey.ts";
import { kindOf, KINDS } from "./kinds.ts";
import { type Basis, checkFlag, resolveBasis } from "./options.ts";
import type { Domain, SavedScale, Scale } from "./scale.ts";
import { checkEdges } from "./type/threshold.ts";

const VERSION = 1;

/** Whether a value claims to be a saved scale. Only `restoreScale` finds out if it is sound. */
export function isSavedScale(value: unknown): value is SavedScale {
  return isRecord(value) && "fairheat" in value;
}

/**
 * Rebuilds a scale, level for level, from its `toJSON()` or from that as text.
 *
 * @example
 * const text = JSON.stringify(log({ domain: [1, 10_000], levels: 4 }));
 * restoreScale(text)(1000); // 3
 */
export function restoreScale(saved: string | object): Scale {
  return restoreSaved("scale", VERSION, saved, (record) => {
    if (record.type === "colormap") {
      throw new FairheatError("data", "It is a saved colour map, which restoreColormap opens.");
    }
    const scale = rebuild(record as unknown as SavedScale);
    // A default in place of a lost option would silently give other levels.
    const lost = Object.keys(scale.toJSON()).find((key) => record[key] === undefined);
    if (lost) refuse(scale.type, `"${lost}" is missing.`);
    return scale;
  });
}

function rebuild(saved: SavedScale): Scale {
  const { fairheat: _format, type, nice = false, ...options } = saved;
  checkName("type", type, [...Object.keys(KINDS), "fromD3"]);
  checkFlag(`${type}: nice`, nice);
  const kind = kindOf(type);
  if (!kind || kind.edges === "sample") {
    const basis = resolveBasis(type, options, "edges");
    return withSavedEdges({ ...basis, nice: nice || undefined }, options.edges, basis.domain);
  }
  if (!nice) return kind.build(options, survey([]));
  if (kind.edges === "given") refuse(type, `it cannot be "nice".`);
  const { edges, ...formula } = options;
  const unrounded = kind.build(formula, survey([]));
  const { fairheat: _version, ...definition } = unrounded.toJSON();
  return withSavedEdges({ ...(definition as Basis), nice }, edges, unrounded.domain);
}

function withSavedEdges(
  definition: Basis & { nice?: boolean },
  saved: readonly number[] = [],
  domain: Domain,
): Scale {
  const edges = checkEdges(definition.type, saved, definition.levels);
  const [lo, hi] = domain;
  if (edges.some((edge) => edge > hi || (lo < hi ? edge <= lo : edge < lo))) {
    refuse(definition.type, "an edge lies outside the domain.");
  }
  return scaleFromDoubles(definition, edges, { domain });
}
