/** Uniform numbers from 0 up to 1, the same for the same seed: Marsaglia's xorshift. */
export function seeded(seed = 2_463_534_242) {
  let state = seed;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Values from 0 to 2^31 with as many in each octave, in no order: most small, a few huge. */
export function heavyTailed(Kind, length) {
  const random = seeded();
  const values = new Kind(length);
  for (let i = 0; i < length; i++) values[i] = 2 ** (31 * random()) - 1;
  return values;
}

/** A square grid of gentle hills with some noise on them, from 0 to about 10,000. */
export function smoothField(side, Kind = Int32Array, seed = undefined) {
  const random = seeded(seed);
  const waves = (turns) =>
    Float64Array.from({ length: side }, (_, i) => Math.sin((turns * 2 * Math.PI * i) / side));
  const [across, down] = [waves(3), waves(2)];
  const values = new Kind(side * side);
  for (let y = 0, at = 0; y < side; y++) {
    for (let x = 0; x < side; x++) values[at++] = 4750 * (1 + across[x] * down[y]) + 500 * random();
  }
  return { width: side, height: side, values };
}
