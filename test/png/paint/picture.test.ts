import { expect, test } from "vitest";
import { pack, TRANSPARENT, unpack } from "../../../src/color/rgba.ts";
import { layOut } from "../../../src/figure/figure.ts";
import { prepare } from "../../../src/figure/heatmap.ts";
import { path, rect } from "../../../src/figure/marks.ts";
import { blend } from "../../../src/png/paint/strip.ts";
import { pixelAt, seeded } from "../../grids.js";
import { BLACK, compareInk, paintOurs, WHITE } from "../painters.js";

/** Wide enough to be painted in several strips. */
const SIZE = { width: 2000, height: 200 };
const paint = (...marks) => paintOurs({ ...SIZE, marks });
/** The area of black on white, in pixels. */
const inkArea = ({ data }) => data.reduce((sum, byte, i) => sum + (i % 4 ? 0 : 1 - byte / 255), 0);
const pairs = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));

test("blending agrees with the formula for source-over, to within rounding", () => {
  const random = seeded(1);
  const byte = () => Math.floor(random() * 256);
  for (let i = 0; i < 3000; i++) {
    const under = [byte(), byte(), byte(), i % 2 ? 255 : byte()];
    const over = [byte(), byte(), byte(), 1 + Math.floor(random() * 255)];
    const [top, rest] = [over[3], (under[3] * (255 - over[3])) / 255];
    const exact = [0, 1, 2].map((c) => (over[c] * top + under[c] * rest) / (top + rest));
    const found = unpack(blend(pack(...under), pack(...over), over[3]));
    const errors = [...exact, top + rest].map((value, c) => Math.abs(value - found[c]));
    expect(Math.max(...errors)).toBeLessThanOrEqual(under[3] === 255 ? 0.5 : 1);
  }
});

test("a filled triangle has the ink of its exact area", () => {
  const random = seeded(2);
  for (let i = 0; i < 10; i++) {
    const [a, b, c] = [0, 1, 2].map(() => [random() * 300, random() * 200]);
    const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;
    expect(Math.abs(inkArea(paint(path([[a, b, c]], 0, BLACK))) - area)).toBeLessThan(0.5);
  }
});

test("a polygon that runs the other way cuts a hole", () => {
  const rings = [pairs(10, 10, 110, 10, 110, 190, 10, 190), pairs(20, 20, 20, 70, 70, 70, 70, 20)];
  expect(inkArea(paint(path(rings, 0, BLACK)))).toBe(100 * 180 - 50 * 50);
});

test("shapes are cut at the picture's sides, however far they reach", () => {
  const slope = path([pairs(-100, 0, 100, 200, -100, 200)], 0, BLACK);
  expect(inkArea(paint(slope))).toBeCloseTo(5000, 0);
  const huge = path([pairs(-1e12, -1e12, 1e12, -1e12, 0, 1e12)], 0, BLACK);
  expect(inkArea(paint(huge))).toBe(400_000);
  expect(inkArea(paint(path([pairs(-1e9, 100, 1e9, 100)], 2, BLACK)))).toBe(4000);
  expect(inkArea(paint(rect(-5, -5, 10, 10, BLACK), rect(1995, 195, 10, 10, BLACK)))).toBe(50);
  expect(inkArea(paint(rect(2100, 0, 10, 10, BLACK)))).toBe(0);
});

test("a rectangle off the pixel grid shades its edge pixels by their share", () => {
  const picture = paint(rect(1.75, 0, 2, 1, BLACK));
  expect([0, 1, 2, 3, 4].map((x) => pixelAt(picture, x, 0)[0])).toEqual([255, 191, 0, 64, 255]);
});

test.each([0.5, 1, 1.5, 3, 12])("a line %d wide has the same weight at every angle", (width) => {
  for (const degrees of [0, 7, 30, 45, 83, 90]) {
    const [dx, dy] = [Math.cos, Math.sin].map((part) => 150 * part((degrees * Math.PI) / 180));
    const ink = inkArea(paint(path([pairs(20.3, 20.6, 20.3 + dx, 20.6 + dy)], width, BLACK)));
    const area = 150 * width + Math.PI * (width / 2) ** 2;
    expect(Math.abs(ink / area - 1)).toBeLessThan(width < 1.5 ? 0.15 : 0.05);
  }
});

test.each([2, 3, 8])("a zigzag %d wide has the canvas package's joins and ends", (width) => {
  const random = seeded(3);
  const points = Array.from({ length: 60 }, (_, i) => [
    20 + i * 30 + random() * 60,
    10 + random() * 180,
  ]);
  const { misplaced } = compareInk({ ...SIZE, marks: [path([points], width, BLACK)] });
  expect(misplaced).toBeLessThan(0.06);
});

test("a translucent line is no darker where it bends or crosses itself", () => {
  const { data } = paint(path([pairs(10, 10, 190, 190, 190, 10, 10, 190)], 8, pack(0, 0, 0, 128)));
  expect(data.reduce((least, byte) => Math.min(least, byte))).toBe(127);
});

test("a point that is not finite is skipped, as on a canvas", () => {
  const points = pairs(10, 10, NaN, 5, 100, 150, Infinity, 0, 200, 20);
  for (const stroke of [0, 3]) {
    const { misplaced } = compareInk({ ...SIZE, marks: [path([points], stroke, BLACK)] });
    expect(misplaced).toBeLessThan(0.06);
  }
});

test("blocks of cells lie over the background, with their own opacity", () => {
  const options = { bare: true, width: 20, height: 150, palette: ["#ff000080", "#0000ff"] };
  const [{ cells }] = layOut(prepare([[0, 1]], options)).panels;
  const blocks = [cells, { ...cells, x: 1990, y: 100 }];
  const colorsOn = (background) => {
    const picture = paintOurs({ ...SIZE, background, cells: blocks, marks: [] });
    return pairs(0, 149, 19, 0, 20, 0, 1999, 199, 0, 199).map(([x, y]) => pixelAt(picture, x, y));
  };
  const [pink, blue, white] = [pack(255, 127, 127), pack(0, 0, 255), WHITE].map(unpack);
  expect(colorsOn(WHITE)).toEqual([pink, blue, white, pink, white]);
  const [red, none] = [pack(255, 0, 0, 128), TRANSPARENT].map(unpack);
  expect(colorsOn(TRANSPARENT)).toEqual([red, blue, none, red, none]);
});
