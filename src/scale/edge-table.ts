import { forEachChunk } from "../kernel/chunks.ts";
import { edgeMapper } from "../kernel/map/map-edges.ts";
import { countReached, partitionPoint } from "../kernel/search.ts";
import { once } from "../memo/once.ts";
import { nextUp } from "../numeric/double.ts";
import type { Progression } from "../numeric/progression.ts";
import { decimal, floor, subtract } from "../numeric/ratio.ts";
import { ceilToDouble, ceilToInteger, mapReal } from "../numeric/real.ts";
import { assemble, type ScaleDefinition, type LevelRule } from "./assemble.ts";
import { type Cuts, TRUSTED_BITS, edgesOf } from "./cuts.ts";
import type { ResolvedScaleOptions } from "./options.ts";
import type { Domain, Scale } from "./scale.ts";

/**
 * Working out a whole table of edges takes about as long as estimating the levels of this many
 * values.
 */
const WORTH_A_TABLE = 16_384;
/** The bits of a fixed-point position that hold its fraction. */
const FRACTION = (1 << TRUSTED_BITS) - 1;

/** For a scale whose levels are not simply spread over the domain in its definition. */
export interface DomainOverride {
  /**
   * The values that the levels are really spread over, such as a diverging scale's widened domain.
   */
  domain?: Domain;
  /** Whether the domain's start must be in level 0, even if an edge falls on it. Default true. */
  startsAtZero?: boolean;
}

/** The scale whose levels start exactly where a formula cuts them. */
export function scaleFromCuts(
  definition: ScaleDefinition & ResolvedScaleOptions,
  cuts: Cuts,
  { domain = definition.domain, startsAtZero = true }: DomainOverride = {},
): Scale {
  const { levels, tolerance } = definition;
  const edge = withTolerance(cuts.edge, tolerance);
  const keepsStartInZero = startsAtZero && mayReachStart(domain, tolerance);
  const table = edgeTable(() => edgesOf(edge, levels), domain, keepsStartInZero);
  const rule = cuts.position && !tolerance ? estimating(table, cuts, levels) : table;
  const integerEdges: bigint[] = [];
  rule.levelOfWide = (value) => {
    if (keepsStartInZero && value <= floor(decimal(domain[0]))) return 0;
    return partitionPoint(
      levels - 1,
      (i) => (integerEdges[i] ??= ceilToInteger(edge(i + 1))) <= value,
    );
  };
  return assemble(definition, rule);
}

/**
 * The scale with these edges, which are doubles and not exact fractions, such as values of a
 * sample. It rounds a bigint to the nearest double.
 */
export function scaleFromDoubles(
  definition: ScaleDefinition & ResolvedScaleOptions,
  edges: readonly number[],
  { domain = definition.domain, startsAtZero = true }: DomainOverride = {},
): Scale {
  const { levels, tolerance } = definition;
  const edge = withTolerance((k) => decimal(edges[k - 1]), tolerance);
  const doubles = (): readonly number[] => (tolerance ? edgesOf(edge, levels) : [...edges]);
  const keepsStartInZero = startsAtZero && mayReachStart(domain, tolerance);
  return assemble({ ...definition, edges }, edgeTable(doubles, domain, keepsStartInZero));
}

/** Moves every edge down by the tolerance. */
function withTolerance(edge: Progression, tolerance?: number): Progression {
  if (!tolerance) return edge;
  const slack = decimal(tolerance);
  return (k) => mapReal(edge(k), (x) => subtract(x, slack));
}

/**
 * Whether an edge might lie at or below the start of the domain, which happens only in these cases.
 */
function mayReachStart(domain: Domain, tolerance?: number): boolean {
  return domain[0] === domain[1] || tolerance !== undefined;
}

/**
 * Finds levels by searching a table of edges, which `find` makes on first use. The exact edges have
 * been rounded up to doubles, so comparing doubles gives the exact level. With `keepsStartInZero`,
 * any edge at or below the start of the domain is moved to just above it.
 */
function edgeTable(
  find: () => readonly number[],
  domain: Domain,
  keepsStartInZero: boolean,
): LevelRule {
  const table = once(() => {
    const edges = keepsStartInZero
      ? find().map((edge) => Math.max(edge, nextUp(domain[0])))
      : find();
    const doubles = Float64Array.from(edges);
    return { edges: Object.freeze(edges), doubles, mapper: edgeMapper(doubles) };
  });
  const levelOf = (value: number | bigint): number => countReached(table().doubles, Number(value));
  return {
    domain,
    edges: () => table().edges,
    levelOf,
    levelOfWide: levelOf,
    mapper: (values, levels, missing) => table().mapper(values, levels, missing),
  };
}

/**
 * Gives the same levels as `table`, but puts off making the table until enough values have been
 * mapped to repay the work. That matters where each row of a grid has a scale of its own. It
 * estimates a value's position in floating point, and works out an exact edge only if the value is
 * very near it.
 */
function estimating(table: LevelRule, cuts: Cuts, levels: number): LevelRule {
  const position = cuts.position!;
  const lo = table.domain[0];
  const hi = table.domain[1];
  const knownEdges: number[] = [];
  let estimated = 0;

  /** The level of a value that is very near the start of level k. */
  function compareWithEdge(value: number, k: number): number {
    if (k === 0) return 0;
    const isReached = k < levels && value >= (knownEdges[k] ??= ceilToDouble(cuts.edge(k)));
    return isReached ? k : k - 1;
  }

  function levelOf(value: number): number {
    // The position as an integer with a 16-bit fraction. It may be off by 1, so it is unsafe only
    // if the fraction is all zeros or all ones.
    const estimate = (position(value) * (1 << TRUSTED_BITS)) | 0;
    const isClearOfEdges = ((estimate + 1) & FRACTION) > 1;
    if (value > lo && value < hi) {
      return isClearOfEdges
        ? estimate >> TRUSTED_BITS
        : compareWithEdge(value, (estimate + 1) >> TRUSTED_BITS);
    }
    return value <= lo ? 0 : levels - 1;
  }

  return {
    domain: table.domain,
    edges: table.edges,
    levelOf,
    levelOfWide: table.levelOfWide,
    mapper(values, into, missing) {
      if ((estimated += values.length) > WORTH_A_TABLE) return table.mapper(values, into, missing);
      return forEachChunk(values, (doubles, start) => {
        let hasMissing = false;
        for (let i = 0; i < doubles.length; i++) {
          const isMissing = Number.isNaN(doubles[i]);
          into[start + i] = isMissing ? missing : levelOf(doubles[i]);
          hasMissing ||= isMissing;
        }
        return hasMissing;
      });
    },
  };
}
