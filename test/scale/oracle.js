// The scale rule, written as naively as it reads and sharing no code with the library. There is no
// table and no approximation: each question is one comparison of fractions, raised to whole powers
// where the rule has a logarithm. A fraction is [numerator, denominator], the second positive.

function exact(value) {
  if (typeof value === "bigint") return [value, 1n];
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = BigInt(mantissa.replace(".", ""));
  const power = Number(exponent) - (mantissa.split(".")[1]?.length ?? 0);
  return power < 0 ? [digits, 10n ** BigInt(-power)] : [digits * 10n ** BigInt(power), 1n];
}

const plus = ([a, b], [c, d]) => [a * d + c * b, b * d];
const minus = (x, [c, d]) => plus(x, [-c, d]);
const times = ([a, b], [c, d]) => [a * c, b * d];
const over = ([a, b], [c, d]) => (c < 0n ? [-a * d, -b * c] : [a * d, b * c]);
const power = ([a, b], n) => [a ** BigInt(n), b ** BigInt(n)];
const atLeast = ([a, b], [c, d]) => a * d >= c * b;
const floor = ([a, b]) => a / b - (a % b < 0n ? 1n : 0n);
const [ZERO, ONE] = [exact(0), exact(1)];

/** Whether ln(x) / ln(whole) >= k / L. */
function logShareReaches(x, whole, k, L) {
  const [left, right] = [power(x, L), power(whole, k)];
  return atLeast(whole, ONE) ? atLeast(left, right) : atLeast(right, left);
}

function shiftedLogReaches(v, lo, hi, k, L, c) {
  return logShareReaches(over(plus(v, c), plus(lo, c)), over(plus(hi, c), plus(lo, c)), k, L);
}

/** For each curve, whether t(v) >= k / L, for v strictly between lo and hi. */
const CURVES = {
  linear: (v, lo, hi, k, L) => atLeast(over(minus(v, lo), minus(hi, lo)), [BigInt(k), BigInt(L)]),

  log: (v, lo, hi, k, L, { offset = lo[0] === 0n ? 1 : 0 }) =>
    shiftedLogReaches(v, lo, hi, k, L, exact(offset)),

  sqrt(v, lo, hi, k, L) {
    // L√v >= (L - k)√lo + k√hi, squared twice.
    const [a, b] = [times(exact((L - k) ** 2), lo), times(exact(k * k), hi)];
    const rest = minus(times(exact(L * L), v), plus(a, b));
    return atLeast(rest, ZERO) && atLeast(power(rest, 2), times(exact(4), times(a, b)));
  },

  reverseLog(v, lo, hi, k, L, { offset = 1 }) {
    const distance = (x) => over(plus(minus(hi, x), exact(offset)), exact(offset));
    return atLeast(power(distance(lo), L - k), power(distance(v), L));
  },

  midpoint(v, lo, hi, k, L, { at }) {
    const m = exact(at);
    const divisor = minus(plus(lo, hi), plus(m, m));
    if (divisor[0] === 0n) return CURVES.linear(v, lo, hi, k, L);
    return shiftedLogReaches(v, lo, hi, k, L, over(minus(power(m, 2), times(lo, hi)), divisor));
  },

  symlog(v, lo, hi, k, L, { constant = 1 }) {
    const exp = ([n, d]) => {
      const size = plus(ONE, over([n < 0n ? -n : n, d], exact(constant)));
      return n < 0n ? over(ONE, size) : size;
    };
    return logShareReaches(over(exp(v), exp(lo)), over(exp(hi), exp(lo)), k, L);
  },

  split(v, lo, hi, k, L, options) {
    const { levelsBelow = Math.floor((7 * L) / 8), below = "linear", above = "log" } = options;
    const at = exact(options.at ?? 10_000);
    if (k === levelsBelow) return atLeast(v, at);
    if (k < levelsBelow) return curveReaches(below, v, lo, at, k, levelsBelow, {});
    return curveReaches(above, v, at, hi, k - levelsBelow, L - levelsBelow, {});
  },
};

function curveReaches(type, v, lo, hi, k, L, options) {
  if (atLeast(lo, v)) return false;
  return atLeast(v, hi) || CURVES[type](v, lo, hi, k, L, options);
}

export function levelCount({ type, levels, edges }) {
  return edges ? edges.length + 1 : (levels ?? (type === "diverging" ? 255 : 256));
}

/** Whether a finite value's level is k or more, under `{ type, ...options }`. Not for modulo. */
export function reaches(spec, value, k) {
  const L = levelCount(spec);
  let [lo, hi] = (spec.domain ?? [0, 2147483647]).map(exact);
  if (spec.type === "diverging") {
    const center = exact(spec.center ?? 0);
    const mirror = (x) => minus(plus(center, center), x);
    [lo, hi] = atLeast(mirror(lo), hi) ? [lo, mirror(lo)] : [mirror(hi), hi];
  }
  const v = plus(exact(value), exact(spec.tolerance ?? 0));
  if (spec.type === "threshold") return atLeast(v, exact(spec.edges[k - 1]));
  if (atLeast(lo, exact(value))) return false;
  return curveReaches(spec.type === "diverging" ? "linear" : spec.type, v, lo, hi, k, L, spec);
}

/** The level of a finite value. */
export function level(spec, value) {
  const L = levelCount(spec);
  if (spec.type === "modulo") {
    const { period = 256, origin = 0, tolerance = 0 } = spec;
    const turns = over(minus(plus(exact(value), exact(tolerance)), exact(origin)), exact(period));
    return Number(floor(times(minus(turns, [floor(turns), 1n]), exact(L))));
  }
  return firstWhere(1, L, (k) => !reaches(spec, value, k)) - 1;
}

/** The first integer from `low` that passes a test which, once passed, stays passed. Else `high`. */
export function firstWhere(low, high, passes) {
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The double some steps above (or below) a finite one. */
export function neighbour(value, steps) {
  const bits = new BigInt64Array(Float64Array.of(Math.abs(value)).buffer);
  const ordinal = (value < 0 ? -bits[0] : bits[0]) + BigInt(steps);
  bits[0] = ordinal < 0n ? -ordinal : ordinal;
  return (ordinal < 0n ? -1 : 1) * new Float64Array(bits.buffer)[0];
}
