import { beforeAll, describe, expect, test } from "vitest";
import { pack } from "../../../src/color/rgba.ts";
import { CHARACTERS } from "../../../src/png/font/common.generated.ts";
import { faceOf, glyphOf, loadOutlines, UNITS_PER_EM } from "../../../src/png/font/inter.ts";
import { verticalReach } from "../../../src/png/paint/text.ts";
import { BLACK, compareInk, paintOurs, WHITE } from "../painters.js";

beforeAll(() => loadOutlines([glyphOf("Ж")]));

const USUAL = { kind: "text", x: 30, y: 470, anchor: "start", angle: 0, size: 11, weight: 400 };
const picture = (mark, background = WHITE) => ({
  width: 500,
  height: 500,
  background,
  marks: [{ ...USUAL, color: BLACK, ...mark }],
});

describe.each([
  ["dark on light", pack(23, 28, 38), WHITE],
  ["grey on light", pack(93, 96, 103), WHITE],
  ["light on dark", pack(238, 240, 244), pack(20, 23, 29)],
])("text, %s, is close to the canvas package's", (_, color, background) => {
  const cases = [11, 22].flatMap((size) =>
    [0, -45, -90].flatMap((angle) => [400, 600].map((weight) => ({ size, angle, weight }))),
  );
  test.each(cases)("at $size px and $angle degrees, in weight $weight", (style) => {
    for (const text of ["AVAWay To: 10:45 (UTC) −0.2368", "Wrocław Việt Ångström Αθήνα Київ"]) {
      const { weight, misplaced } = compareInk(picture({ ...style, text, color }, background));
      expect(Math.abs(weight - 1)).toBeLessThan(0.03);
      // The same text a single pixel to the side scores about 1.
      expect(misplaced).toBeLessThan(0.13);
    }
  });
});

test.each([
  ["centred", { anchor: "middle", x: 250, text: "Latency" }],
  ["set against its end", { anchor: "end", x: 400, angle: 30, text: "Latency" }],
  ["translucent", { color: pack(0, 0, 0, 128), text: "Latency", size: 22 }],
  ["too large for the cache", { size: 300, text: "Ag", y: 300 }],
  ["cut by the picture's sides", { x: -40, y: 8, size: 60, text: "Wide enough to overflow" }],
  ["with combining accents", { size: 34, text: "x\u0304 P\u0302 q\u0323\u0303 e\u0301 j\u0301" }],
])("text that is %s is close to the canvas package's", (_, mark) => {
  expect(compareInk(picture(mark)).misplaced).toBeLessThan(0.13);
});

test("small text has its horizontal strokes on whole rows of pixels", () => {
  const { data } = paintOurs(picture({ text: "E", x: 0, y: 10, size: 13 }));
  const inkedRows = [...Array(12).keys()].filter((y) => data[(y * 500 + 4) * 4] < 200);
  expect(inkedRows).toHaveLength(3);
});

test("a character that Inter lacks is a hollow box", () => {
  const { data } = paintOurs(picture({ text: "漢", x: 0, y: 40, size: 40 }));
  const row = Array.from({ length: 30 }, (_, x) => (data[(25 * 500 + x) * 4] < 128 ? "#" : "."));
  expect(row.join("")).toMatch(/^\.+#+\.+#+\.+$/);
});

test("no glyph reaches beyond the rows that text is painted in", () => {
  const points = [...CHARACTERS].flatMap((character) =>
    faceOf(600).outline(glyphOf(character)).flat(),
  );
  const most = (axis) => points.reduce((far, point) => Math.max(far, Math.abs(point[axis])), 0);
  expect(most("y")).toBeLessThan(verticalReach({ size: UNITS_PER_EM, angle: 0 }));
  expect(most("x")).toBeLessThan(verticalReach({ size: UNITS_PER_EM, angle: 90 }));
});

test("text looks the same after many other sizes have passed through the cache", () => {
  const before = paintOurs(picture({ text: "Again" }));
  const marks = Array.from({ length: 60 }, (_, i) => ({ ...USUAL, size: 60 + i, color: BLACK }));
  paintOurs({
    width: 9,
    height: 500,
    marks: marks.map((mark) => ({ ...mark, text: "@&%WMQBg8" })),
  });
  expect(Buffer.compare(paintOurs(picture({ text: "Again" })).data, before.data)).toBe(0);
});
