import fc from "fast-check";
import { buildSpec } from "../../src/scale/fit/fit.ts";
import type { SavedScale, Scale } from "../../src/scale/scale.ts";

/** A scale's type and options, as both the library and the oracle take them. */
export type Spec = Partial<Omit<SavedScale, "type">> & { type: string };

export function build(spec: Spec): Scale {
  return buildSpec(spec as never);
}

const positive = fc.oneof(
  fc.integer({ min: 1, max: 100 }),
  fc.integer({ min: 1, max: 2 ** 31 - 1 }),
  fc
    .tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -6, max: 20 }))
    .map(([n, e]) => Number(`${n}e${e}`)),
  fc.integer({ min: 1, max: 1e6 }).map((n) => n / 7),
);
const unsigned = fc.oneof({ arbitrary: positive, weight: 4 }, fc.constant(0));
export const signed = fc.oneof(
  unsigned,
  positive.map((x) => -x),
);
const levels = fc.oneof(fc.integer({ min: 2, max: 256 }), fc.constantFrom(2, 4, 10, 12, 256));

function ascending(
  values: fc.Arbitrary<number>,
  least: number,
  most = least,
): fc.Arbitrary<number[]> {
  return fc
    .uniqueArray(values, { minLength: least, maxLength: most })
    .map((list) => list.sort((a, b) => a - b));
}

function spec(
  type: Spec["type"],
  fields: Record<string, fc.Arbitrary<unknown>>,
): fc.Arbitrary<Spec> {
  return fc.record(fields).map((options) => ({ type, ...options }));
}

function cutAt(base: fc.Arbitrary<Spec>, values: fc.Arbitrary<number>): fc.Arbitrary<Spec> {
  return fc
    .tuple(base, ascending(values, 3))
    .map(([rest, [lo, at, hi]]) => ({ ...rest, domain: [lo, hi], at }));
}

const side = fc.constantFrom("linear", "log", "sqrt", "reverseLog", "symlog");

/** Random sound options for each scale: integers, short decimals and full-length doubles. */
export const SPECS: Record<Spec["type"], fc.Arbitrary<Spec>> = {
  linear: spec("linear", { levels, domain: ascending(signed, 2) }),
  log: spec("log", {
    levels,
    domain: ascending(unsigned, 2),
    offset: fc.option(positive, { nil: undefined, freq: 2 }),
  }),
  sqrt: spec("sqrt", { levels, domain: ascending(unsigned, 2) }),
  modulo: spec("modulo", { levels, period: positive, origin: signed }),
  reverseLog: spec("reverseLog", { levels, domain: ascending(signed, 2), offset: positive }),
  midpoint: cutAt(spec("midpoint", { levels }), signed),
  split: cutAt(spec("split", { levels, below: side, above: side }), unsigned),
  symlog: spec("symlog", { levels, domain: ascending(signed, 2), constant: positive }),
  diverging: spec("diverging", { levels, domain: ascending(signed, 2), center: signed }),
  threshold: spec("threshold", { edges: ascending(signed, 1, 40) }),
};

export const anySpec = fc.oneof(...Object.values(SPECS));
