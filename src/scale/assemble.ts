import { numberOrBigint, whole } from "../error/rules.ts";
import type { Values } from "../kernel/arrays.ts";
import type { Mapper } from "../kernel/map/mapper.ts";
import { nextDown } from "../numeric/double.ts";
import { mapValues } from "./map-values.ts";
import type { Bucket, Domain, MapOptions, SavedScale, Scale } from "./scale.ts";

/** A scale's type and options: all that is needed to build it again. */
export type ScaleDefinition = Omit<SavedScale, "fairheat">;

/** How a scale finds levels. `assemble` adds everything else that a scale has. */
export interface LevelRule {
  domain: Domain;
  /** The frozen table of edges. The first call may have to work it out. */
  edges(): readonly number[];
  /**
   * Whether the levels repeat. The end of the domain is then in level 0, and not in the last level.
   */
  repeats?: boolean;
  /** The level of any double but NaN. */
  levelOf(value: number): number;
  /** The level of a bigint beyond 2^53, which a double might round. */
  levelOfWide(value: bigint): number;
  mapper: Mapper;
}

/** Wraps a rule in the public interface that all scales share. */
export function assemble(definition: ScaleDefinition, rule: LevelRule): Scale {
  const { type, levels } = definition;

  function scale(value: number | bigint): number {
    if (typeof value === "number") return Number.isNaN(value) ? NaN : rule.levelOf(value);
    if (value == null) return NaN;
    numberOrBigint(`${type}: the value`, value);
    const double = Number(value);
    return Number.isSafeInteger(double) ? rule.levelOf(double) : rule.levelOfWide(value);
  }

  function bucket(level: number): Bucket {
    whole(0, levels - 1)(`${type}: the level`, level);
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
