import { edgeMapper } from "../kernel/map/map-edges.ts";
import { countReached, partitionPoint } from "../kernel/search.ts";
import { nextUp } from "../numeric/double.ts";
import { decimal, floor, subtract } from "../numeric/ratio.ts";
import { ceilToDouble, ceilToInteger, through, type Real } from "../numeric/real.ts";
import { assemble, type Definition, type Rule } from "./assemble.ts";
import type { Basis } from "./options.ts";
import type { Domain, Scale } from "./scale.ts";

/** The scale whose levels start at exactly these edges. */
export function scaleFromEdges(
  definition: Definition & Basis,
  edges: readonly Real[],
  domain = definition.domain,
): Scale {
  const { tolerance } = definition;
  const exact = tolerance ? lowered(edges, tolerance) : edges;
  const table = edgeTable(exact.map(ceilToDouble), domain, tolerance);
  let integerEdges: bigint[] | undefined;
  table.levelOfWide = (value) => {
    if (value <= floor(decimal(domain[0])) && isPinned(domain, tolerance)) return 0;
    const wide = (integerEdges ??= exact.map(ceilToInteger));
    return partitionPoint(wide.length, (k) => wide[k] <= value);
  };
  return assemble(definition, table);
}

/** The scale with these edges, which were found among doubles. It reads a bigint as a double. */
export function scaleFromDoubles(basis: Basis, edges: number[]): Scale {
  const { domain, tolerance } = basis;
  const doubles = tolerance ? lowered(edges.map(decimal), tolerance).map(ceilToDouble) : edges;
  return assemble({ ...basis, edges }, edgeTable(doubles, domain, tolerance));
}

function lowered(edges: readonly Real[], tolerance: number): Real[] {
  const slack = decimal(tolerance);
  return edges.map((edge) => through(edge, (x) => subtract(x, slack)));
}

/** Only in these two cases can an edge fall on the domain's start, which must stay in level 0. */
function isPinned([lo, hi]: Domain, tolerance?: number): boolean {
  return lo === hi || tolerance !== undefined;
}

/** With exact edges rounded up to doubles, a plain comparison gives the exact level. */
function edgeTable(edges: number[], domain: Domain, tolerance?: number): Rule {
  if (isPinned(domain, tolerance)) edges = edges.map((edge) => Math.max(edge, nextUp(domain[0])));
  const table = Float64Array.from(edges);
  const levelOf = (value: number | bigint): number => countReached(table, Number(value));
  return { domain, edges, levelOf, levelOfWide: levelOf, mapper: edgeMapper(table) };
}
