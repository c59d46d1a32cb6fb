import * as rule from "../../error/rules.ts";
import { LEAST_NORMAL } from "../../numeric/double.ts";
import { geometric } from "../../numeric/progression.ts";
import { add, decimal, type Ratio, subtract } from "../../numeric/ratio.ts";
import { mapReal } from "../../numeric/real.ts";
import { type Cuts, cutsOf } from "../cuts.ts";
import { scaleFromCuts } from "../edge-table.ts";
import { fitLogOffset } from "../fit/log-offset.ts";
import type { ScaleKind } from "../kind.ts";
import { refuseSigned, resolveOptions, type ScaleOptions } from "../options.ts";
import type { Domain, Scale } from "../scale.ts";

/** Options of `log`. */
export interface LogOptions extends ScaleOptions {
  /** Added to a value before its logarithm. Default 1 if the domain starts at 0, and else 0. */
  offset?: number;
}

/**
 * A scale on which equal ratios get equal shares of the levels. It suits counts that span several
 * orders of magnitude.
 *
 * @example
 * log({ domain: [1, 10_000], levels: 4 }).edges; // [10, 100, 1000]
 */
export function log(options: LogOptions = {}): Scale {
  const shared = resolveOptions("log", options, { offset: rule.finite });
  const { offset = defaultOffset(shared.domain) } = options;
  return scaleFromCuts({ ...shared, offset }, logCuts(shared.domain, shared.levels, offset));
}

export const logKind: ScaleKind<LogOptions> = {
  build: log,
  edges: "formula",
  spacing: "log",
  fit: (options, data, isDomainFitted) =>
    isDomainFitted && options.offset === undefined
      ? { ...options, offset: fitLogOffset(data, options.domain) }
      : options,
};

export function logCuts(domain: Domain, levels: number, offset = defaultOffset(domain)): Cuts {
  const lo = domain[0];
  if (lo <= -offset) {
    const need = offset || !lo ? `above ${0 - offset}` : "0 or more";
    refuseSigned("log", lo, need);
  }
  return geometricCuts(domain, levels, offset, () => decimal(offset));
}

/**
 * Cuts a domain at equal ratios of value + offset. That sum may be positive or negative, but must
 * keep its sign all over the domain. `offset` may be rounded, and `exactOffset` gives its true
 * value.
 */
export function geometricCuts(
  domain: Domain,
  levels: number,
  offset: number,
  exactOffset: () => Ratio,
): Cuts {
  const transform = (value: number): number => Math.log(Math.abs(value + offset));
  // Where a value and the offset nearly cancel, their rounding errors are large beside their sum.
  const magnitudeAt = (value: number): number =>
    (Math.abs(value) + Math.abs(offset) + LEAST_NORMAL) / Math.abs(value + offset) +
    Math.abs(transform(value));
  return cutsOf(domain, levels, {
    transform,
    magnitude: magnitudeAt(domain[0]) + magnitudeAt(domain[1]),
    exact() {
      const shift = exactOffset();
      const [start, end] = domain.map((value) => add(decimal(value), shift));
      const point = geometric(start, end, levels);
      return (k) => mapReal(point(k), (x) => subtract(x, shift));
    },
  });
}

function defaultOffset(domain: Domain): number {
  return domain[0] === 0 ? 1 : 0;
}
