import { check } from "../error/check.ts";
import type { Mapper } from "../kernel/map/mapper.ts";
import { nextDown } from "../numeric/double.ts";
import { mapValues } from "./map-values.ts";
import { checkWhole } from "./options.ts";
import type { Bucket, Domain, SavedScale, Scale } from "./scale.ts";

/** All that is needed to build a scale again. */
export type Definition = Omit<SavedScale, "fairheat">;

/** How a scale finds levels. */
export interface Rule {
  domain: Domain;
  edges: readonly number[];
  /** The level of any double but NaN. */
  levelOf(value: number): number;
  /** The level of an integer that a double might round. */
  levelOfWide(value: bigint): number;
  mapper: Mapper;
}

/** Gives a rule the public face that all scales share. */
export function assemble(definition: Definition, rule: Rule): Scale {
  const { type, levels } = definition;

  function scale(value: number | bigint): number {
    if (typeof value === "number") return Number.isNaN(value) ? NaN : rule.levelOf(value);
    if (value == null) return NaN;
    check(typeof value === "bigint", `${type}: the value`, "a number or a bigint", value);
    const double = Number(value);
    return Number.isSafeInteger(double) ? rule.levelOf(double) : rule.levelOfWide(value);
  }

  function bucket(level: number): Bucket {
    checkWhole(`${type}: the level`, level, 0, levels - 1);
    const [lo, hi] = rule.domain;
    const start = rule.edges[level - 1] ?? lo;
    // The end of a period is the start of the next, and so not in the last level.
    const end = rule.edges[level] ?? (type === "modulo" ? hi : Infinity);
    const first = Math.ceil(start) + 0;
    const last = Math.floor(Math.min(nextDown(end), hi));
    return {
      from: Math.min(start, hi),
      to: Math.min(end, hi),
      integers: first <= last ? [first, last] : undefined,
    };
  }

  const members: Pick<Scale, keyof Scale> = {
    type,
    levels,
    domain: Object.freeze(rule.domain),
    edges: Object.freeze(rule.edges),
    bucket,
    map: (values, options) => mapValues(rule, values, options),
    toJSON: () => JSON.parse(JSON.stringify({ fairheat: 1, ...definition })),
  };
  return Object.freeze(Object.assign(scale, members));
}
