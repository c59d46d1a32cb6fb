import { forEachChunk } from "../kernel/chunks.ts";
import { edgeMapper } from "../kernel/map/map-edges.ts";
import { countReached, partitionPoint } from "../kernel/search.ts";
import { once } from "../memo/once.ts";
import { nextUp } from "../numeric/double.ts";
import type { Progression } from "../numeric/progression.ts";
import { decimal, floor, subtract } from "../numeric/ratio.ts";
import { ceilToDouble, ceilToInteger, through } from "../numeric/real.ts";
import { assemble, type Definition, type LevelRule } from "./assemble.ts";
import { type Cuts, DOUBT_BITS, edgesOf } from "./cuts.ts";
import type { Basis } from "./options.ts";
import type { Domain, Scale } from "./scale.ts";

/** Working out a whole table of edges takes about as long as guessing this many levels. */
const WORTH_A_TABLE = 16_384;
/** The bits of a fixed-point position that hold its fraction. */
const FRACTION = (1 << DOUBT_BITS) - 1;

/** Where a scale differs from what its definition says. */
export interface Extent {
  /** The values that the levels are spread over. */
  domain?: Domain;
  /** Whether the domain's start must be in level 0, even if an edge falls on it. Default true. */
  startsAtZero?: boolean;
}

/** The scale whose levels start exactly where a formula cuts them. */
export function scaleFromCuts(
  definition: Definition & Basis,
  cuts: Cuts,
  { domain = definition.domain, startsAtZero = true }: Extent = {},
): Scale {
  const { levels, tolerance } = definition;
  const edge = lowered(cuts.edge, tolerance);
  const isPinned = startsAtZero && mayReachStart(domain, tolerance);
  const table = edgeTable(() => edgesOf(edge, levels), domain, isPinned);
  const rule = cuts.position && !tolerance ? guessing(table, cuts, levels) : table;
  const integerEdges: bigint[] = [];
  rule.levelOfWide = (value) => {
    if (isPinned && value <= floor(decimal(domain[0]))) return 0;
    return partitionPoint(
      levels - 1,
      (i) => (integerEdges[i] ??= ceilToInteger(edge(i + 1))) <= value,
    );
  };
  return assemble(definition, rule);
}

/** The scale with these edges, which were found among doubles. It reads a bigint as a double. */
export function scaleFromDoubles(
  definition: Definition & Basis,
  edges: readonly number[],
  { domain = definition.domain, startsAtZero = true }: Extent = {},
): Scale {
  const { levels, tolerance } = definition;
  const edge = lowered((k) => decimal(edges[k - 1]), tolerance);
  const doubles = (): readonly number[] => (tolerance ? edgesOf(edge, levels) : [...edges]);
  const isPinned = startsAtZero && mayReachStart(domain, tolerance);
  return assemble({ ...definition, edges }, edgeTable(doubles, domain, isPinned));
}

function lowered(edge: Progression, tolerance?: number): Progression {
  if (!tolerance) return edge;
  const slack = decimal(tolerance);
  return (k) => through(edge(k), (x) => subtract(x, slack));
}

/** Only in these two cases can an edge fall on the domain's start, or below it. */
function mayReachStart(domain: Domain, tolerance?: number): boolean {
  return domain[0] === domain[1] || tolerance !== undefined;
}

/**
 * Finds levels in a table of edges, which is made on first use. With the exact edges rounded up to
 * doubles, a plain comparison gives the exact level. A pinned table has no edge on the domain's start.
 */
function edgeTable(find: () => readonly number[], domain: Domain, isPinned: boolean): LevelRule {
  const table = once(() => {
    const edges = isPinned ? find().map((edge) => Math.max(edge, nextUp(domain[0]))) : find();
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
 * Gives the same levels as `table` without making it, until there are values enough to repay that.
 * It guesses in floating point, and works out an edge only for a value that is very near it.
 */
function guessing(table: LevelRule, cuts: Cuts, levels: number): LevelRule {
  const position = cuts.position!;
  const lo = table.domain[0];
  const hi = table.domain[1];
  const knownEdges: number[] = [];
  let guessed = 0;

  function settle(value: number, k: number): number {
    if (k === 0) return 0;
    const isReached = k < levels && value >= (knownEdges[k] ??= ceilToDouble(cuts.edge(k)));
    return isReached ? k : k - 1;
  }

  function levelOf(value: number): number {
    // In fixed point, the last bit is the doubt, and the tests are quick integer ones.
    const guess = (position(value) * (1 << DOUBT_BITS)) | 0;
    const isClearOfEdges = ((guess + 1) & FRACTION) > 1;
    if (value > lo && value < hi) {
      return isClearOfEdges ? guess >> DOUBT_BITS : settle(value, (guess + 1) >> DOUBT_BITS);
    }
    return value <= lo ? 0 : levels - 1;
  }

  return {
    domain: table.domain,
    edges: table.edges,
    levelOf,
    levelOfWide: table.levelOfWide,
    mapper(values, into, missing) {
      if ((guessed += values.length) > WORTH_A_TABLE) return table.mapper(values, into, missing);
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
