import { describe, expect, test } from "vitest";
import { pivot, sortGrid } from "../../../src/shape/index.ts";
import { datasetText } from "../../datasets.js";
import { rowsOf } from "../rows.ts";

const columnsOf = (k) => pivot({ k }, { x: "k", y: "k" }).columnLabels;
const sorted = (rowLabels) =>
  sortGrid({ width: 0, height: rowLabels.length, values: [], rowLabels }, { rows: "label" })
    .rowLabels;

test.each([
  [["-Inf", "5e-05", "0.5", "2.5", "10", "+Inf"]],
  [["−10", "−2", "3"]],
  [["3.8", "3.9", "3.10"]],
  [["2.7", "3.9", "3.11", "3.12"]],
  [["v1.2", "v1.9.3", "v1.10.0-rc1", "v1.10.0", "v2"]],
  [["0.9.1", "0.10.0", "1.0.0"]],
  [["0.10", "0.25", "0.5"]],
  [["0.1", "0.11", "0.9"]],
  [["1.10", "1.25", "1.90"]],
  [["800µs", "5ms", "250ms", "1s", "1.5 s", "2m", "1h", "2 days"]],
  [["512B", "4KiB", "5 kB", "1MB", "2GiB"]],
  [["900", "5k", "2M", "1B"]],
  [["50mm", "2m", "1km"]],
  [["5%", "12.5%", "100%"]],
  [["<5", "5-9", "10–14", "65+"]],
  [["Under $10k", "$10k-50k", "$50k-100k", "$100,000+"]],
  [["0-100ms", "100-500ms", "500ms-1s", ">1s"]],
  [["(0, 5]", "(5, 10]", "(10, 20]"]],
  [["Q3 2023", "Q4 2023", "Q1 2024"]],
  [["2023-Q4", "2024Q1", "2024 Q2"]],
  [["H2 FY23", "H1 FY24"]],
  [["2023-W52", "2024-W1", "2024-W10"]],
])("%j is the order that pivot and sortGrid give", (keys) => {
  for (const given of [keys.toReversed(), [...keys.slice(1), keys[0]]]) {
    expect([columnsOf(given), sorted(given)]).toEqual([keys, keys]);
  }
});

describe("order", () => {
  const records = { k: ["b", "c", "a", "c", null], all: [1, 1, 1, 1, 1], v: [5, 1, 3, 1, 4] };
  const ordered = (order) => pivot(records, { x: { field: "k", order }, y: "all", value: "v" });

  test.each([
    ["seen", "b c a (blank)", [5, 2, 3, 4]],
    ["-seen", "(blank) a c b", [4, 3, 2, 5]],
    ["label", "a b c (blank)", [3, 5, 2, 4]],
    ["-label", "c b a (blank)", [2, 5, 3, 4]],
    ["total", "c a (blank) b", [2, 3, 4, 5]],
    ["-total", "b (blank) a c", [5, 4, 3, 2]],
    [["a", "z", "c"], "a z c b (blank)", [3, null, 2, 5, 4]],
  ])("%j gives %s", (order, labels, values) => {
    const grid = ordered(order);
    expect([grid.columnLabels.join(" "), ...rowsOf(grid)]).toEqual([labels, values]);
  });

  test('"seen" overrides the order of numbers, and a list takes numbers and dates', () => {
    const data = { n: [10, 2], t: [new Date("2024-01-01"), new Date("2024-01-02")] };
    const grid = pivot(data, {
      x: { field: "n", order: "seen" },
      y: { field: "t", order: [new Date("2024-01-02")] },
    });
    expect([...grid.columnLabels, ...grid.rowLabels]).toEqual([
      "10",
      "2",
      "2024-01-02",
      "2024-01-01",
    ]);
  });

  test("an unknown order, a repeated key and a key that is none are refused", () => {
    expect(() => ordered("totl")).toThrow('x.order: unknown name "totl". Did you mean "total"?');
    expect(() => ordered(["a", "a"])).toThrow('x.order lists "a" twice');
    expect(() => ordered([{}])).toThrow("a key must be text, a number or a date");
  });
});

describe("sides that name the same things", () => {
  const confusion = (actual, predicted) =>
    pivot({ actual, predicted }, { x: "predicted", y: "actual" });

  test("the right answers lie on the diagonal", () => {
    const grid = confusion(["cat", "cat", "dog"], ["dog", "cat", "dog"]);
    expect([grid.rowLabels, grid.columnLabels]).toEqual([
      ["cat", "dog"],
      ["cat", "dog"],
    ]);
    expect(rowsOf(grid).flat()).toEqual([1, 1, null, 1]);
  });

  test("a class that is never predicted comes last, and does not shift the diagonal", () => {
    const grid = confusion(["cat", "fox", "dog", "dog"], ["dog", "cat", "dog", "cat"]);
    expect([grid.rowLabels, grid.columnLabels]).toEqual([
      ["cat", "dog", "fox"],
      ["cat", "dog"],
    ]);
  });

  test("sides that share few keys keep their own orders", () => {
    const grid = confusion([..."abcdef"], [..."wxbayz"]);
    expect([grid.rowLabels.join(""), grid.columnLabels.join("")]).toEqual(["abcdef", "wxbayz"]);
  });

  test("each airport meets itself on the diagonal", () => {
    const text = datasetText("flights-airport.csv");
    const routes = text
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(","));
    const { rowLabels, columnLabels } = pivot(routes, { y: ([from]) => from, x: ([, to]) => to });
    const shared = rowLabels.filter((code) => columnLabels.includes(code)).length;
    expect(shared).toBeGreaterThan(300);
    expect(columnLabels.slice(0, shared)).toEqual(rowLabels.slice(0, shared));
  });
});
