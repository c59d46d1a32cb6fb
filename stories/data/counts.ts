// Made-up counts: a swell that stays under 10,000, and a few enormous ones.
export const data = Array.from({ length: 50 }, (_, y) =>
  Array.from({ length: 120 }, (_, x) => {
    const chance = Math.sin((120 * y + x) ** 2);
    const swell = 4400 * (1 + Math.sin(x / 13) * Math.sin(y / 8)) + 1000 * chance ** 2;
    return Math.round(chance > 0.9999 ? 2 ** (25 + 5.9 * Math.sin(x)) : swell);
  }),
);
