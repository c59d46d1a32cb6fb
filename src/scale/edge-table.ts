import { edgeMapper } from "../kernel/map-edges.ts";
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
  exact: readonly Real[],
  domain = definition.domain,
): Scale {
  return assemble(definition, edgeTable(exact, domain, definition.tolerance));
}

/** The scale with these edges, which were found among doubles. It reads a bigint as a double. */
export function scaleFromDoubles(basis: Basis, edges: readonly number[]): Scale {
  const table = edgeTable(edges.map(decimal), basis.domain, basis.tolerance);
  table.levelOfWide = (value) => table.levelOf(Number(value));
  return assemble({ ...basis, edges }, table);
}

/** Rounds exact edges up to doubles, after which a plain comparison gives the exact level. */
function edgeTable(exact: readonly Real[], domain: Domain, tolerance?: number): Rule {
  const [lo, hi] = domain;
  if (tolerance) {
    const slack = decimal(tolerance);
    exact = exact.map((edge) => through(edge, (x) => subtract(x, slack)));
  }
  let edges = exact.map(ceilToDouble);
  // Only in these two cases can an edge fall on the domain's start, which must stay in level 0.
  const isPinned = lo === hi || tolerance !== undefined;
  if (isPinned) edges = edges.map((edge) => Math.max(edge, nextUp(lo)));
  const table = Float64Array.from(edges);
  let integerEdges: bigint[] | undefined;
  return {
    domain,
    edges,
    levelOf: (value) => countReached(table, value),
    levelOfWide(value) {
      if (isPinned && value <= floor(decimal(lo))) return 0;
      const wide = (integerEdges ??= exact.map(ceilToInteger));
      return partitionPoint(wide.length, (k) => wide[k] <= value);
    },
    mapper: edgeMapper(table),
  };
}
