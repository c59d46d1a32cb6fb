// Sends random grids through random chains of transforms. A model that knows cells only by the names
// of their row and column is changed alongside, and the two must agree after every step.
import { expect, test } from "vitest";
import { GridBuffer } from "../../../src/dom/data/grid-buffer.ts";
import { dateAt } from "../../../src/grid/calendar.ts";
import { checkGrid } from "../../../src/grid/check/check-grid.ts";
import {
  calendar,
  cluster,
  difference,
  filterGrid,
  normalize,
  sortGrid,
  transpose,
} from "../../../src/index.ts";
import { readGrid } from "../../../src/read/index.ts";
import { labels, seeded } from "../../grids.js";

const random = seeded(21);
const below = (count) => Math.floor(random() * count);
const pick = (items) => items[below(items.length)];
const shuffled = (items) =>
  items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
let serial = 0;

const ROWS = { count: "height", labels: "rowLabels", axis: "yAxis", sides: ["left", "right"] };
const COLUMNS = { count: "width", labels: "columnLabels", axis: "xAxis", sides: ["top", "bottom"] };

/** The values at which each line is entered and left. Every edge in this test is a whole number. */
function rangesOf(count, { extent, edges, starts, step }) {
  return labels(count, (i) => {
    if (starts)
      return starts[1] < starts[0] ? [starts[i] + step, starts[i]] : [starts[i], starts[i] + step];
    return [i, i + 1].map(
      (at) => edges?.[at] ?? extent[0] + ((extent[1] - extent[0]) * at) / count,
    );
  });
}
const rangeName = (ends) =>
  ends
    .toSorted((a, b) => a - b)
    .map((end) => end.toLocaleString("en"))
    .join("–");
const namesOf = (grid, side) =>
  grid[side.labels] ?? rangesOf(grid[side.count], grid[side.axis]).map(rangeName);
const isPlaced = (grid, side) =>
  ["extent", "edges", "starts"].some((key) => grid[side.axis]?.[key]);

/** A grid as the model holds it: what is known of each line and each cell, by name. */
function modelOf(grid) {
  const [rows, columns] = [ROWS, COLUMNS].map((side) => {
    const tracks = grid.tracks?.filter((track) => side.sides.includes(track.side)) ?? [];
    const noteOf = (name, i) =>
      tracks.map(({ values }) => ("length" in values ? values[i] : values[name])).join("");
    return Object.fromEntries(
      namesOf(grid, side).map((name, i) => [
        name,
        `${grid[side.axis]?.groups?.[i] ?? ""}/${noteOf(name, i)}`,
      ]),
    );
  });
  const cells = {};
  for (const [y, row] of namesOf(grid, ROWS).entries()) {
    for (const [x, column] of namesOf(grid, COLUMNS).entries()) {
      const at = y * grid.width + x;
      const [value, id] = [grid.values[at], grid.extras.id[at]];
      if (!Number.isNaN(value) || !Number.isNaN(id))
        cells[`${row}|${column}`] = { value: grid.categories?.[value] ?? value, id };
    }
  }
  return { rows, columns, cells };
}

/** A grid of random cells over two sides, each `{ count, labels, axis }`, with a group and a note for each line. */
function filled(sides, words) {
  const grid = { tracks: [], ...(words && { categories: shuffled(words) }) };
  for (const [i, side] of [ROWS, COLUMNS].entries()) {
    const { count, labels: names, axis } = sides[i];
    Object.assign(grid, {
      [side.count]: count,
      [side.labels]: names,
      [side.axis]: { ...axis, groups: labels(count, () => pick(["g", "h"])) },
    });
    const notes = labels(count, () => `note ${serial++}`);
    const values =
      names && random() < 0.5
        ? Object.fromEntries(names.map((name, at) => [name, notes[at]]))
        : notes;
    grid.tracks.push({ side: side.sides[0], type: "text", title: "Note", values });
  }
  const cells = (valueOf) => Float64Array.from({ length: grid.width * grid.height }, valueOf);
  const values = cells(() => (random() < 0.2 ? NaN : words ? below(words.length) : 1 + below(99)));
  return { ...grid, values, extras: { id: cells(() => serial++) } };
}

function randomSide() {
  const count = 1 + below(5);
  let at = 1000;
  const rising = labels(count + 1, () => (at += 10 * (1 + below(3))));
  const names = labels(count, () => `name ${serial++}`);
  return pick([
    { count, labels: names },
    { count, labels: names, axis: { starts: rising.slice(1), step: 10 } },
    { count, axis: { extent: shuffled([1000, 1000 + 10 * count]) } },
    { count, axis: { edges: pick([rising, rising.toReversed()]) } },
    { count, axis: { starts: rising.slice(1), step: 10 } },
  ]);
}

function randomGrid() {
  if (random() < 0.85)
    return filled(
      [randomSide(), randomSide()],
      random() < 0.2 ? ["ok", "slow", "down"] : undefined,
    );
  const day = labels(12, () => 19_000 + below(40));
  const options = {
    date: "date",
    value: "day",
    aggregate: "max",
    layout: pick(["weeks", "vertical"]),
  };
  // A calendar's ids are its days, so that they can be held to its dates.
  return calendar(
    { day, date: day.map((each) => each * 864e5) },
    { ...options, extras: { id: { value: "day", aggregate: "max" } } },
  );
}

/** The same bins, or else some of the same labels and a new one, in any order. */
function alikeSide(grid, side) {
  const { extent, edges, starts, step } = grid[side.axis] ?? {};
  if (!grid[side.labels]) return { count: grid[side.count], axis: { extent, edges, starts, step } };
  const names = shuffled([...grid[side.labels].filter(() => random() < 0.8), `name ${serial++}`]);
  return { count: names.length, labels: names };
}

const eachCell = (cells, change) =>
  Object.fromEntries(
    Object.entries(cells)
      .flatMap(([key, cell]) => change(key.split("|"), cell) ?? [])
      .map(([names, cell]) => [names.join("|"), cell]),
  );
const only = (lines, keeps) =>
  Object.fromEntries(Object.entries(lines).filter(([name]) => keeps(name)));
/** What the first says of a line holds, and the second fills in the rest. */
const joinedLines = (first, second) =>
  Object.fromEntries(
    Object.keys({ ...first, ...second }).map((name) => {
      const [own, other] = [first, second].map((lines) => (lines[name] ?? "/").split("/"));
      return [name, own.map((text, i) => text || other[i]).join("/")];
    }),
  );

/** Each takes a grid and its model, and gives the next two, or nothing if it does not apply. */
const STEPS = {
  sort(grid, model) {
    const [key, side, other] = pick([
      ["rows", ROWS, COLUMNS],
      ["columns", COLUMNS, ROWS],
    ]);
    if (!grid[side.labels] || grid[side.axis]?.ticks || grid[side.axis]?.extent) return undefined;
    const order = pick([
      "label",
      "-label",
      "-total",
      "mean",
      "max",
      { by: pick(namesOf(grid, other)) },
      shuffled(grid[side.labels]),
    ]);
    return [sortGrid(grid, { [key]: order }), model];
  },
  cluster: (grid, model) =>
    !grid.categories && [
      cluster(grid, { rows: random() < 0.7, distance: pick(["euclidean", "cosine"]) }),
      model,
    ],
  transpose: (grid, { rows, columns, cells }) => [
    transpose(grid),
    {
      rows: columns,
      columns: rows,
      cells: eachCell(cells, (names, cell) => [[names.toReversed(), cell]]),
    },
  ],
  filter(grid, model) {
    const [rows, columns] = [ROWS, COLUMNS].map((side) =>
      shuffled(namesOf(grid, side)).filter((_, i) => i === 0 || random() < 0.7),
    );
    const cells = eachCell(model.cells, (names, cell) =>
      rows.includes(names[0]) && columns.includes(names[1]) ? [[names, cell]] : [],
    );
    const kept = {
      rows: only(model.rows, (name) => rows.includes(name)),
      columns: only(model.columns, (name) => columns.includes(name)),
      cells,
    };
    return [filterGrid(grid, { rows, columns: (name) => columns.includes(name) }), kept];
  },
  normalize(grid, model) {
    const totals = {};
    eachCell(
      model.cells,
      ([row], { value }) => void (totals[row] = (totals[row] ?? 0) + (value || 0)),
    );
    if (grid.categories || Object.values(totals).some((total) => Math.abs(total) < 0.5))
      return undefined;
    const cells = eachCell(model.cells, (names, { value, id }) => [
      [names, { value: value / totals[names[0]], id }],
    ]);
    return [normalize(grid, { to: "share" }), { ...model, cells }];
  },
  difference(grid, model) {
    if (grid.categories) return undefined;
    const after = filled([alikeSide(grid, ROWS), alikeSide(grid, COLUMNS)]);
    const other = modelOf(after);
    const cells = eachCell({ ...model.cells, ...other.cells }, (names, { id }) => {
      const [old, now] = [model, other].map((each) => each.cells[names.join("|")]?.value);
      return [[names, { value: now - old, id }]];
    });
    return [
      difference(grid, after, { tolerance: 0 }),
      {
        rows: joinedLines(model.rows, other.rows),
        columns: joinedLines(model.columns, other.columns),
        cells,
      },
    ];
  },
  append(grid, model) {
    if (grid.calendar || grid.tracks?.length !== 2) return undefined;
    let column = { count: 1, labels: [`name ${serial++}`] };
    if (isPlaced(grid, COLUMNS) && !grid.columnLabels) {
      const [entry, exit] = rangesOf(grid.width, grid.xAxis).at(-1);
      const next = [exit, 2 * exit - entry];
      column = {
        count: 1,
        axis: grid.xAxis.starts
          ? { starts: [Math.min(...next)], step: grid.xAxis.step }
          : { edges: next },
      };
    }
    const block = filled(
      [alikeSide(grid, ROWS), column],
      grid.categories && [...grid.categories, `word ${serial++}`],
    );
    const window = grid.width + below(2);
    const buffer = new GridBuffer({ grid: checkGrid(grid), options: {} });
    buffer.append(block, { window }, () => {});
    const gone = window === grid.width && namesOf(grid, COLUMNS)[0];
    const other = modelOf(block);
    const cells = eachCell({ ...model.cells, ...other.cells }, (names, cell) =>
      names[1] === gone ? [] : [[names, cell]],
    );
    const rows = joinedLines(model.rows, other.rows);
    return [
      buffer.table.grid,
      {
        rows,
        columns: only({ ...model.columns, ...other.columns }, (name) => name !== gone),
        cells,
      },
    ];
  },
  async save(grid, model) {
    const json = JSON.stringify(grid, (_, value) =>
      ArrayBuffer.isView(value) ? [...value] : value,
    );
    return [await readGrid(new TextEncoder().encode(json)), model];
  },
};

const rounded = ({ cells, ...lines }) => ({
  ...lines,
  cells: eachCell(cells, (names, { value, id }) => [
    [
      names,
      {
        id,
        value: typeof value === "number" ? expect.closeTo(value || 0, 6) : value,
        isMissing: Number.isNaN(value),
      },
    ],
  ]),
});
const comparable = ({ cells, ...lines }) => ({
  ...lines,
  cells: eachCell(cells, (names, { value, id }) => [
    [names, { id, value: value || 0, isMissing: Number.isNaN(value) }],
  ]),
});

/** The ids in a calendar that are not the day of their cell. */
const misdated = (grid) =>
  [...grid.extras.id].filter(
    (id, at) =>
      grid.calendar &&
      id > 0 &&
      Date.parse(dateAt(grid, at % grid.width, Math.floor(at / grid.width))) !== id * 864e5,
  );

test("through any chain of transforms, each value stays under its own labels and edges", async () => {
  const taken = new Set();
  for (let run = 0; run < 400; run++) {
    let grid = randomGrid();
    let model = modelOf(grid);
    const chain = [];
    while (chain.length < 6) {
      const name = pick(Object.keys(STEPS));
      const next = await STEPS[name](grid, model);
      if (!next) continue;
      [grid, model] = next;
      chain.push(name);
      taken.add(name);
      checkGrid(grid);
      expect(comparable(modelOf(grid)), `run ${run}: ${chain}`).toEqual(rounded(model));
      expect(chain.includes("difference") ? [] : misdated(grid)).toEqual([]);
    }
  }
  expect(taken.size).toBe(Object.keys(STEPS).length);
});
