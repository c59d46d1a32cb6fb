// A made-up surface of 96 columns by 40 rows.
export const data = Array.from({ length: 40 }, (_, y) =>
  Array.from({ length: 96 }, (_, x) => 50 + 40 * Math.sin(x / 5.1) * Math.cos(y / 9) + y / 4),
);
