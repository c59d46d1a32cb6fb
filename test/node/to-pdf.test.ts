// What a PDF looks like is checked in test/pdf, which needs poppler.
import { expect, test } from "vitest";
import { toPDF } from "../../src/node/to-pdf.ts";
import { fairheat } from "../cli/command.ts";

const pdfOf = async (grid, options) => (await toPDF(grid, options)).toString("latin1");
const SMALL = [
  [1, 2],
  [3, 4],
];

test.each([1, 2])(
  "a page has 3 points to 4 CSS pixels at a pixel ratio of %d",
  async (pixelRatio) => {
    const pdf = await pdfOf(SMALL, { width: 400, height: 300, pixelRatio, title: "Rain" });
    expect(pdf).toMatch(/^%PDF-.*\/Title \(Rain\).*\/MediaBox \[0 0 300 225\]/s);
  },
);

test("cells are shapes until there are too many, or svgCells says otherwise", async () => {
  const large = {
    width: 110,
    height: 100,
    values: Uint8Array.from({ length: 11_000 }, (_, i) => i),
  };
  const hasImage = async (grid, options) =>
    (await pdfOf(grid, options)).includes("/Subtype /Image");
  expect([await hasImage(SMALL), await hasImage(SMALL, { svgCells: "image" })]).toEqual([
    false,
    true,
  ]);
  expect([await hasImage(large), await hasImage(large, { svgCells: "shapes" })]).toEqual([
    true,
    false,
  ]);
});

test("the same input gives the same bytes, from the command too", async () => {
  const { bytes } = await fairheat(["-", "--format", "pdf"], { stdin: JSON.stringify(SMALL) });
  expect(bytes.toString("latin1")).toBe(await pdfOf(SMALL));
});

test("a grid with no cells still gives a page", async () => {
  expect(await pdfOf([])).toContain("/MediaBox");
});
