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
