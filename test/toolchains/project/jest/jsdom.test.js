/** @jest-environment jsdom */
const { writeFileSync } = require("node:fs");
const { render, screen } = require("@testing-library/react");
const { toSVG } = require("fairheat");
const { toPNG } = require("fairheat/png");
const { Heatmap } = require("fairheat/react");
const { createElement } = require("react");
const { grid, options } = require("../figure.cjs");

test("<Heatmap> renders what a screen reader finds, and lets go of its view", () => {
  const onView = jest.fn();
  const { unmount } = render(createElement(Heatmap, { grid: [[1, 2]], onView }));
  expect(screen.getByRole("img").getAttribute("aria-label")).toContain("1 row by 2 columns");
  unmount();
  expect(onView).toHaveBeenLastCalledWith(null);
});

test("toSVG and toPNG work among jsdom's globals", async () => {
  expect(toSVG(grid, { svgCells: "image" })).toContain("data:image/png");
  writeFileSync("jest-jsdom.png", await toPNG(grid, options));
});
