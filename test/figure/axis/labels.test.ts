import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spread } from "../../../src/figure/axis/spread.ts";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { gridOf, labels } from "../../grids.js";
import { faults } from "../faults.ts";
import { figureOf, textMarks } from "../figures.ts";

const PLAIN = { width: 600, height: 400, legend: false, cellLabels: false };
const textsOf = (figure) => textMarks(figure).map(({ text }) => text);
const markOf = (figure, wanted) => textMarks(figure).find(({ text }) => text === wanted);

describe("the caller's own ticks", () => {
  const MARKED = [10, 12, 15, 300, 305];
  const ticks = MARKED.map((cell) => ({ at: cell + 0.5, label: `Gene ${cell}` }));
  const grid = gridOf(600, 600, (x, y) => x + y);

  test.each(["left", "right", "top", "bottom"])(
    "on the %s are all named, each with a line from its cell to its label",
    (position) => {
      const isUpright = position === "left" || position === "right";
      const axes = isUpright
        ? { xAxis: false, yAxis: { ticks, position } }
        : { yAxis: false, xAxis: { ticks, position } };
      const figure = figureOf(grid, { ...PLAIN, ...axes });
      expect(textsOf(figure)).toEqual(ticks.map(({ label }) => label));
      expect(faults(figure)).toEqual([]);

      const { cells } = figure.panels[0];
      const [key, i, length] = isUpright ? ["y", 1, cells.rows.size] : ["x", 0, cells.columns.size];
      const leaders = figure.marks.find(({ kind }) => kind === "path");
      leaders.lines.forEach((line, n) => {
        const cell = cells[key] + ((MARKED[n] + 0.5) / 600) * length;
        expect(Math.abs(leaders[key] + line[0][i] - cell)).toBeLessThanOrEqual(1.5);
        // A text's y is its baseline, 4 px below its middle.
        const middle = textMarks(figure)[n][key] - (isUpright ? 4 : 0);
        expect(Math.abs(leaders[key] + line.at(-1)[i] - middle)).toBeLessThanOrEqual(1);
      });
      expect(leaders.lines).toHaveLength(5);
    },
  );

  test("stand upright if that is the only way to name them all", () => {
    const many = labels(30, (i) => ({ at: i * 2 + 0.5, label: `Sample ${i}` }));
    const figure = figureOf(grid, { ...PLAIN, yAxis: false, xAxis: { ticks: many } });
    expect(textMarks(figure).map(({ angle }) => angle)).toEqual(Array(30).fill(-90));
    expect(faults(figure)).toEqual([]);
  });

  test("make a figure of no given size tall enough for them", () => {
    const many = labels(70, (i) => ({ at: i + 0.5, label: `Row ${i}` }));
    const figure = figureOf(grid, { legend: false, xAxis: false, yAxis: { ticks: many } });
    expect(textsOf(figure)).toHaveLength(70);
  });

  test("are thinned, and stay clear, when the axis is too short for all", () => {
    const many = labels(600, (i) => ({ at: i + 0.5, label: `Row ${i}` }));
    const figure = figureOf(grid, { ...PLAIN, xAxis: false, yAxis: { ticks: many } });
    expect(textsOf(figure).length).toBeGreaterThan(20);
    expect(faults(figure)).toEqual([]);
  });

  test("are moved no more than they must be", () => {
    expect(spread([50, 52, 200], [10, 10, 10], [0, 300])).toEqual([46, 56, 200]);
    expect(spread([0, 1, 299], [10, 10, 10], [0, 300])).toEqual([5, 15, 295]);
    const wanted = fc.array(fc.integer({ min: 0, max: 300 }), { maxLength: 30 });
    const property = fc.property(wanted, (places) => {
      const middles = spread(
        places.toSorted((a, b) => a - b),
        places.map(() => 10),
        [0, 300],
      );
      [-5, ...middles, 305].forEach((at, i, all) =>
        expect(at - (all[i - 1] ?? -15)).toBeGreaterThan(9.999),
      );
    });
    fc.assert(property, { seed: 1 });
  });
});

describe("crowded column labels", () => {
  const shown = (label) =>
    textMarks(
      figureOf(
        gridOf(36, 2, () => 1, { columnLabels: labels(36, label) }),
        { ...PLAIN, yAxis: false },
      ),
    );

  test.each([
    ["1-1-lh", (i) => `${1 + (i >> 2)}-${1 + ((i >> 1) & 1)}-${i & 1 ? "rh" : "lh"}`],
    ["10.0.0.1", (i) => `10.0.0.${i + 1}`],
    ["1a", (i) => `${1 + (i >> 1)}${"ab"[i & 1]}`],
    [
      "bins with a few out of order",
      (i) => `${(i ^ (i & 8 ? 4 : 0)) * 25}–${(i ^ (i & 8 ? 4 : 0)) * 25 + 25}`,
    ],
    ["dates out of order", (i) => new Date(Date.UTC(2024, 4, (i * 17) % 36)).toJSON().slice(0, 10)],
    ["3-HT2", (i) => `${i}-HT2`],
    ["unordered codes", (i) => String(10_000 + ((i * 7919) % 101))],
  ])("such as %s are names, and are all shown, turned", (_, label) => {
    expect(shown(label).map(({ text, angle }) => [text, angle])).toEqual(
      labels(36, (i) => [label(i), -90]),
    );
  });

  test.each([
    ["1,000", (i) => (1000 * (i + 1)).toLocaleString("en")],
    ["−1.25", (i) => (i / 4 - 5).toFixed(2).replace("-", "−")],
    ["10–20 ms", (i) => `${i * 10}–${i * 10 + 10} ms`],
    ["09:30", (i) => `${String(i >> 1).padStart(2, "0")}:${i & 1 ? 30 : "00"}`],
    ["hours over midnight", (i) => `${(i + 20) % 24} h`],
    ["2024-W05", (i) => `2024-W${String(i + 1).padStart(2, "0")}`],
    ["5 March", (i) => `${(i % 28) + 1} ${i < 28 ? "February" : "March"}`],
    ["1/5/2024", (i) => `${1 + Math.floor(i / 28)}/${(i % 28) + 1}/2024`],
  ])("such as %s form a sequence, and are thinned", (_, label) => {
    const marks = shown(label);
    expect(new Set(marks.map(({ angle }) => angle))).toEqual(new Set([0]));
    expect(marks.length).toBeLessThan(36);
  });
});

test("an ordinal axis names both of its outer edges, however it is thinned", () => {
  const edges = [...labels(53, (i) => 2 ** (53 - i)), 0];
  const figure = figureOf(
    gridOf(2, 53, () => 1),
    { ...PLAIN, xAxis: false, yAxis: { edges: [Infinity, ...edges.slice(1)] } },
  );
  expect([textsOf(figure)[0], textsOf(figure).at(-1)]).toEqual(["∞", "0"]);
  expect(faults(figure)).toEqual([]);
});

describe("a newline", () => {
  const table = gridOf(3, 3, () => 1, {
    rowLabels: ["api\neu-west", "db", "web"],
    columnLabels: ["Mon\r\n6 May", "Tue", "Wed"],
  });
  const options = {
    legend: false,
    cellLabels: false,
    title: "Errors\nby service",
    subtitle: "One\nTwo\nThree",
    xAxis: { title: "Day\n(UTC)", groups: ["Early\nweek", "Early\nweek", "Late"] },
    yAxis: { title: "Service\n(region)", groups: ["Front\nend", "Back", "Back"] },
  };

  test.each([{}, { width: 600, height: 500 }])("is a line break, at the size %j", (size) => {
    const figure = figureOf(table, { ...options, ...size });
    const pairs = [
      "api eu-west",
      "Errors by service",
      "Two Three",
      "Day (UTC)",
      "Early week",
      "Front end",
      "Mon 6 May",
    ];
    for (const pair of pairs) {
      const [upper, lower] = pair.split(/ (.*)/, 2).map((line) => markOf(figure, line));
      expect([lower.x, lower.y - upper.y > 12]).toEqual([upper.x, true]);
    }
    const [first, second] = ["Service", "(region)"].map((line) => markOf(figure, line));
    expect([second.y, second.x - first.x]).toEqual([first.y, 14]);
    expect(faults(figure)).toEqual([]);
  });

  test.each(["right", "bottom"])(
    "is one in a legend at the %s, and in tracks, cells and annotations",
    (position) => {
      const figure = figureOf(
        { width: 2, height: 1, values: [0, 1], categories: ["key one\nkey two", "other"] },
        {
          cellSize: 120,
          legend: { title: "legend one\nlegend two", position },
          cellLabels: ({ column }) => (column ? "" : "cell one\ncell two"),
          annotations: [{ x: 1, label: "rule one\nrule two" }],
          tracks: [
            {
              side: "right",
              type: "text",
              title: "title one\ntitle two",
              values: ["track one\ntrack two"],
            },
          ],
        },
      );
      for (const name of ["key", "legend", "cell", "rule", "title", "track"]) {
        const [upper, lower] = ["one", "two"].map((line) => markOf(figure, `${name} ${line}`));
        expect([name, lower.x, lower.y - upper.y >= 13]).toEqual([name, upper.x, true]);
      }
      // A key's target holds its own label, so only the texts are compared.
      expect(faults({ ...figure, targets: [] }, { mayCoverPlot: true })).toEqual([]);
    },
  );

  test("is a space in rows that are too low for two lines, so that every row keeps its label", () => {
    const rowLabels = labels(20, (i) => `Row\n${i}`);
    const figure = figureOf(
      gridOf(2, 20, () => 1, { rowLabels }),
      { ...PLAIN, xAxis: false },
    );
    expect(textsOf(figure)).toEqual(labels(20, (i) => `Row ${i}`));
  });

  test("makes rows taller in a figure of no given size, and works in turned labels", () => {
    const names = labels(30, (i) => `Name ${i}\nsecond line`);
    const figure = figureOf(
      gridOf(30, 30, () => 1, { rowLabels: names, columnLabels: names }),
      { legend: false, cellLabels: false },
    );
    expect(textsOf(figure).filter((text) => text === "second line")).toHaveLength(60);
    expect(faults(figure)).toEqual([]);
  });
});

describe("a time axis within one day", () => {
  const grid = gridOf(48, 48, (x) => x);
  const hours = (from, to) => [from, to].map((hour) => new Date(Date.UTC(2024, 4, 6, hour)));
  const datesIn = (figure) => textsOf(figure).filter((text) => /2024|May|Mai/.test(text));

  test.each([
    ["across", { xAxis: { extent: hours(9, 17) } }, "2024-05-06"],
    ["down", { yAxis: { extent: hours(9, 17) } }, "2024-05-06"],
    ["in its zone", { xAxis: { extent: hours(16, 20), timeZone: "Asia/Tokyo" } }, "2024-05-07"],
    ["in its locale", { xAxis: { extent: hours(9, 17) }, locale: "de" }, "6. Mai 2024"],
    ["if it starts at midnight", { xAxis: { extent: hours(0, 8) } }, "May 6"],
  ])("names the date once, %s", (_, options, date) => {
    const figure = figureOf(grid, { ...PLAIN, ...options });
    expect(datesIn(figure)).toEqual([date]);
    expect(faults(figure)).toEqual([]);
  });

  test("names the date in a tick after a zoom, which leaves no room for another line", () => {
    const heatmap = prepare(grid, { ...PLAIN, xAxis: { extent: hours(0, 48) } });
    const { composition } = layOut(heatmap);
    const zoomed = layOut(heatmap, { composition, view: { columns: [33, 41], rows: [0, 48] } });
    expect(datesIn(zoomed)).toEqual([expect.stringMatching(/^2024-05-07 \d\d:00$/)]);
    expect(faults(zoomed)).toEqual([]);
  });
});
