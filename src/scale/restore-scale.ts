import { checkName, isRecord, refuse } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import * as rule from "../error/rules.ts";
import { restoreSaved } from "../error/saved.ts";
import { scaleFromDoubles } from "./edge-table.ts";
import { survey } from "./fit/survey.ts";
import { kindNamed, KINDS } from "./kinds.ts";
import { type ResolvedScaleOptions, resolveOptions } from "./options.ts";
import type { Domain, SavedScale, Scale } from "./scale.ts";
import { checkEdges } from "./type/threshold.ts";

const VERSION = 1;

/** Whether a value looks like a saved scale. Only `restoreScale` checks that it really is one. */
export function isSavedScale(value: unknown): value is SavedScale {
  return isRecord(value) && "fairheat" in value;
}

/**
 * Rebuilds a scale from its `toJSON()`, or from that as JSON text. Every value gets the same level
 * as before.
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
    // If a key has been lost, its default would silently give other levels, so that is an error.
    const lost = Object.keys(scale.toJSON()).find((key) => record[key] === undefined);
    if (lost) refuse(scale.type, `"${lost}" is missing.`);
    return scale;
  });
}

function rebuild(saved: SavedScale): Scale {
  const { fairheat: _format, type, nice = false, ...options } = saved;
  checkName("type", type, [...Object.keys(KINDS), "fromD3"]);
  rule.flag(`${type}: nice`, nice);
  const kind = kindNamed(type);
  if (!kind || kind.edges === "sample") {
    const shared = resolveOptions(type, options, { edges: rule.checkedWhereUsed });
    return withSavedEdges({ ...shared, nice: nice || undefined }, options.edges, shared.domain);
  }
  // A formula is built again from its options. If its edges were rounded, the saved ones then
  // replace its own.
  if (!nice) return kind.build(options, survey([]));
  if (kind.edges === "given") refuse(type, `it cannot be "nice".`);
  const { edges, ...formula } = options;
  const unrounded = kind.build(formula, survey([]));
  const { fairheat: _version, ...definition } = unrounded.toJSON();
  return withSavedEdges({ ...(definition as ResolvedScaleOptions), nice }, edges, unrounded.domain);
}

function withSavedEdges(
  definition: ResolvedScaleOptions & { nice?: boolean },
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
