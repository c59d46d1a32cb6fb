// Two million made-up counts under 10,000, but for a few enormous ones.
const [width, height] = [2000, 1000];
const count = (i: number) =>
  i % 48_733 === 7777
    ? 2 ** (23 + 7.9 * Math.cos(i))
    : 4500 * (1 + Math.sin((i % width) / 220) * Math.sin(i / width / 140));

export const data = {
  width,
  height,
  values: new Int32Array(width * height).map((_, i) => count(i)),
};
