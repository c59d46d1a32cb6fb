import { describe, expect, test } from "vitest";
import { link } from "../../src/dom/index.ts";
import { counting, shell } from "./shell.ts";

const TENS = { xAxis: { extent: [0, 100] } };
const column = [0, 0, 0, 0, 0];
const labelled = (...rowLabels) => ({ ...counting(2, rowLabels.length), rowLabels });

test("under jsdom a view is an accessible shell, even with a size and a page's colours", () => {
  const { box, press } = shell([[1, 2]], {
    title: "Load",
    width: 300,
    height: 200,
    missing: "var(--grey)",
  });
  expect(box.querySelector("[role=application]").getAttribute("aria-label")).toBe("Load");
  expect(box.querySelector("[role=img]").getAttribute("aria-label")).toContain(
    "1 row by 2 columns",
  );
  box.querySelector("[role=application]").focus();
  expect(press("ArrowRight")).toBe("2, Row 0, Column 1");
});

describe("setting", () => {
  test("data values choose the cells that they touch, in either order", () => {
    const { view, heard } = shell(counting(), { ...TENS, yAxis: { extent: [5, 0] } });
    view.zoom({ x: [45, 20], y: [0, 2] });
    expect(heard("zoom")).toEqual([
      { columns: [2, 5], rows: [3, 5], x: [20, 50], y: [2, 0], source: "api" },
    ]);
    view.zoom(null);
    expect(view.state.zoom).toBe(null);
  });

  test("dates, labels, uneven edges and an endless bucket are all values", () => {
    const xAxis = { starts: [0, 1000, 5000].map((ms) => new Date(ms)), step: 1000 };
    const { view } = shell(counting(3, 3), { xAxis, yAxis: { edges: [Infinity, 100, 10, 0] } });
    view.brush({ x: [new Date(1500), new Date(4000)], y: [50, Infinity] });
    expect(view.state.brush).toEqual({
      columns: [1, 2],
      rows: [0, 2],
      x: [1000, 2000],
      y: [Infinity, 10],
    });
    view.update(labelled("a", "b", "c"), { xAxis: undefined, yAxis: undefined });
    view.brush({ y: ["c", "b"] });
    expect(view.state.brush.rows).toEqual([1, 3]);
  });

  test("an event that is handed back changes nothing, and null clears", () => {
    const { view, heard } = shell(counting(), TENS);
    view.cursor({ x: 42 });
    const [cursor] = heard("cursor");
    expect(cursor).toEqual({ column: 4, x: 42, source: "api" });
    view.cursor(cursor);
    view.cursor(null);
    view.cursor(null);
    expect(heard("cursor")).toEqual([null]);
  });

  test("the state goes through JSON into a view of finer cells", () => {
    const [from, to] = [shell(counting(), TENS).view, shell(counting(20), TENS).view];
    from.brush({ columns: [2, 4] });
    from.zoom({ columns: [1, 6] });
    const { zoom, brush } = JSON.parse(JSON.stringify(from.state));
    to.zoom(zoom);
    to.brush(brush);
    expect(to.state.zoom.x).toEqual([10, 60]);
    expect(to.state.brush).toMatchObject({ columns: [4, 8], x: [20, 40] });
  });

  test("a hole has no cells to select or point at, and a zoom into it shows its two sides", () => {
    const { view, heard } = shell(counting(4, 1), { xAxis: { starts: [0, 1, 10, 11], step: 1 } });
    view.cursor({ x: 5 });
    view.brush({ x: [3, 8] });
    expect(view.state.cursor).toEqual({ x: 5 });
    expect(view.state.brush).toEqual({ columns: [2, 2], rows: [0, 1], x: [3, 8] });
    view.zoom(view.state.brush);
    expect(heard("zoom")).toMatchObject([{ columns: [1, 3], x: [1, 11] }]);
    view.cursor({ x: 10 });
    expect(view.state.cursor).toEqual({ column: 2, x: 10 });
  });

  test("positions are read as annotations read them", () => {
    const { view } = shell(
      { ...counting(4, 3), rowLabels: ["2020", "2021", "2022"] },
      { xAxis: { extent: [new Date(0), new Date(4000)] } },
    );
    view.brush(
      JSON.parse(JSON.stringify({ x: [new Date(1000), new Date(3000)], y: [2021, 2022] })),
    );
    expect(view.state.brush).toEqual({ columns: [1, 3], rows: [1, 3], x: [1000, 3000] });
    view.cursor({ y: new Date("2021-06-01") });
    expect(view.state.cursor).toEqual({ row: 1 });
    expect(() => view.cursor({ y: new Date("1999-06-01") })).toThrow(/1999-06-01.*2020/);
  });

  test("the event of a view that has no cells yet can be passed on", () => {
    const [a, b] = [shell([]), shell(counting(), TENS)];
    a.view.zoom({ x: [20, 40] });
    b.view.zoom(a.heard("zoom")[0]);
    expect(b.heard("zoom")).toMatchObject([{ columns: [2, 4], rows: [0, 5] }]);
  });

  test("what is set on an empty grid waits for the data", () => {
    const { view } = shell([]);
    view.zoom({ x: [20, 40] });
    view.update(counting(), TENS);
    expect(view.state.zoom).toEqual({ x: [20, 40], rows: [0, 5] });
  });

  test.each([
    ["zoom", { x: 5 }, "zoom: x must be [from, to]"],
    ["zoom", { x: [0, NaN] }, "not NaN"],
    ["brush", { y: ["a", "bb"] }, 'Did you mean "b"?'],
    ["brush", { colums: [0, 1] }, 'Did you mean "columns"?'],
    ["cursor", {}, "an object with x, y, column or row"],
    ["colorRange", [5, 5], "low below high"],
  ])("%s(%j) is refused", (method, given, message) => {
    const { view } = shell(labelled("a", "b"), TENS);
    expect(() => view[method](given)).toThrow(message);
  });
});

describe("as the data changes", () => {
  test.each(["brush", "zoom"])("a %s stays on its times, and reports only being cut", (name) => {
    const { view, heard } = shell(counting(), TENS);
    view[name]({ x: [20, 50] });
    heard(name);
    view.append(column);
    view.append(column);
    expect(heard(name)).toEqual([]);
    expect(view.state[name].x).toEqual([20, 50]);
    view.append(column);
    expect(heard(name)).toMatchObject([{ columns: [0, 2], x: [30, 50], source: "data" }]);
    view.append(counting(2));
    expect([heard(name).length, view.state[name]]).toEqual([1, null]);
  });

  test("with no values on the axis, a selection and the keyboard move with their columns", () => {
    const { view, press } = shell(counting());
    press("End", "Shift+ArrowLeft");
    view.append(counting(3));
    expect(view.state.brush.columns).toEqual([5, 7]);
    expect(press("Enter")).toBe("8, Row 0, Column 5");
  });

  test("a selection follows its labels into a new order", () => {
    const { view, heard } = shell(labelled("a", "b", "c"));
    view.brush({ rows: [0, 1] });
    view.update(labelled("c", "b", "a"));
    expect(heard("brush").at(-1)).toMatchObject({ rows: [2, 3], source: "data" });
  });
});

describe("link", () => {
  test("zoom, selection and crosshair go by value, and each view keeps its rows", () => {
    const [a, b] = [
      shell(counting(10, 6), TENS),
      shell(counting(20, 3), { xAxis: { extent: [-100, 100] } }),
    ];
    const unlink = link([a.view, b.view], "x");
    a.view.zoom({ x: [20, 60], rows: [1, 6] });
    expect(b.heard("zoom")).toEqual([
      { columns: [12, 16], rows: [0, 3], x: [20, 60], source: "api" },
    ]);
    expect(a.heard("zoom")).toHaveLength(1);
    b.press("Shift+ArrowRight");
    expect(a.view.state).toMatchObject({
      brush: { x: [20, 40], rows: [0, 6] },
      cursor: { x: 35, column: 3 },
    });
    b.press("0");
    expect(a.view.state.zoom).toEqual({ x: [0, 100], rows: [1, 6] });
    unlink();
    b.view.brush(null);
    expect(a.view.state.brush).not.toBe(null);
  });

  test("rows go by label, a late view catches up, and a destroyed one is passed over", () => {
    const [a, b, c] = [labelled("p", "q"), labelled("q", "p"), labelled("r")].map(
      (grid) => shell(grid).view,
    );
    a.cursor({ row: 0 });
    link([a, b, c], "y");
    expect([b.state.cursor, c.state.cursor]).toEqual([{ row: 1 }, null]);
    c.destroy();
    b.cursor({ y: "q" });
    expect(a.state.cursor).toEqual({ row: 1 });
  });

  test("views that zoom each other by hand lose no rows to an echo", () => {
    const [a, b] = [shell(counting(10, 6)).view, shell(counting(10, 3)).view];
    a.on("zoom", (region) => b.zoom(region));
    b.on("zoom", (region) => a.zoom(region));
    a.zoom({ columns: [2, 4] });
    expect([a.state.zoom, b.state.zoom]).toEqual([
      { columns: [2, 4], rows: [0, 6] },
      { columns: [2, 4], rows: [0, 3] },
    ]);
  });
});

describe("the colour range", () => {
  const levels = ({ firstRow }) => firstRow().map(({ level }) => level);

  test("it is set, narrowed by the brackets, and reset by 0", () => {
    const page = shell([[0, 25, 50, 100]], { scale: { levels: 4 } });
    page.view.colorRange([0, 50]);
    expect(page.heard("colorRange")).toEqual([{ range: [0, 50], source: "api" }]);
    expect(levels(page)).toEqual([0, 2, 3, 3]);
    page.press("0");
    expect(page.heard("colorRange")).toEqual([null]);
    expect(page.press("]")).toBe("Colours from 0 to 75");
  });

  test.each([
    "log",
    "sqrt",
    "quantile",
    "symlog",
    "split",
    "auto",
    "reverseLog",
    { type: "midpoint", at: 5000 },
  ])("%j keeps its top colour for all above the range", (scale) => {
    const page = shell([[1, 10, 50, 100, 900, 90_000]], { scale });
    page.view.colorRange([10, 100]);
    const [first, second, middle, ...rest] = levels(page);
    expect([first, second, new Set(rest).size, middle < rest[0]]).toEqual([0, 0, 1, true]);
  });

  test("a scale with edges of its own has none, and ends one that was set", () => {
    const { view, heard } = shell(counting());
    view.colorRange([0, 5]);
    view.update(undefined, { scale: { type: "threshold", edges: [3] } });
    expect(heard("colorRange").at(-1)).toBe(null);
    expect(() => view.colorRange([0, 5])).toThrow("no range to change");
  });
});
