import { JSDOM } from "jsdom";
import { expect, test } from "vitest";
import { toSVG } from "../../src/index.ts";

test("an image of the cells is linked in the XLink namespace, as SVG 1.1 requires", () => {
  const svg = toSVG([[1, 2]], { svgCells: "image" });
  const { document } = new JSDOM(svg, { contentType: "image/svg+xml" }).window;
  const link = document
    .querySelector("image")
    .getAttributeNS("http://www.w3.org/1999/xlink", "href");
  expect(link).toMatch(/^data:image\/png;base64,/);
});
