import { check } from "../error/check.ts";
import type { Values } from "../kernel/arrays.ts";
import type { Mapper } from "../kernel/map/mapper.ts";
import { nextDown } from "../numeric/double.ts";
import { mapValues } from "./map-values.ts";
import { checkWhole } from "./options.ts";
import type { Bucket, Domain, MapOptions, SavedScale, Scale } from "./scale.ts";

/** All that is needed to build a scale again. */
export type Definition = Omit<SavedScale, "fairheat">;

/** How a scale finds levels. */
export interface LevelRule {
  domain: Domain;
  /** The frozen table of edges. The first call may have to work it out. */
  edges(): readonly number[];
  /** Whether the levels start again at the end of the domain, which is then not in the last. */
  repeats?: boolean;
  /** The level of any double but NaN. */
  levelOf(value: number): number;
  /** The level of an integer that a double might round. */
  levelOfWide(value: bigint): number;
  mapper: Mapper;
}

/** Wraps a rule in the public interface that all scales share. */
export function assemble(definition: Definition, rule: LevelRule): Scale {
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
    const edges = rule.edges();
    const start = edges[level - 1] ?? lo;
    const end = edges[level] ?? (rule.repeats ? hi : Infinity);
    const first = Math.ceil(start) + 0;
    const last = Math.floor(Math.min(nextDown(end), hi));
    return {
      from: Math.min(start, hi),
      to: Math.min(end, hi),
      integers: first <= last ? [first, last] : undefined,
    };
  }

  scale.type = type;
  scale.levels = levels;
  scale.domain = Object.freeze(rule.domain);
  scale.bucket = bucket;
  scale.map = (values: Values, options?: MapOptions) => mapValues(rule, values, options);
  scale.toJSON = () => JSON.parse(JSON.stringify({ fairheat: 1, ...definition }));
  Object.defineProperty(scale, "edges", { get: rule.edges, enumerable: true });
  return Object.freeze(scale) as Scale;
}
