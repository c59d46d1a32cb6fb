import { expect, test } from "vitest";
import { toSVG } from "../../src/index.ts";
import { usePage } from "../dom/browser.ts";

const open = usePage();

/** The left edge of each of some parts of the one text that holds them all, as the browser lays it out. */
const leftEdges = async (svg, parts) =>
  (await open()).evaluate(
    ([markup, wanted]) => {
      document.querySelector("main").innerHTML = markup;
      const texts = [...document.querySelectorAll("text")];
      const node = texts.find(({ textContent }) =>
        wanted.every((part) => textContent.includes(part)),
      ).firstChild;
      return wanted.map((part) => {
        const range = document.createRange();
        range.setStart(node, node.data.indexOf(part));
        range.setEnd(node, node.data.indexOf(part) + part.length);
        return range.getBoundingClientRect().left;
      });
    },
    [svg, parts],
  );

test.each(["he", "ar", "fa"])(
  "in %s, a date reads from the right, and a number keeps its sign",
  async (locale) => {
    const grid = {
      width: 1,
      height: 1,
      values: [-5],
      columnLabels: ["2024-03-17"],
      xAxis: { dateLabels: true },
    };
    const svg = toSVG(grid, { locale, cellSize: 160, legend: false });
    const fields = {
      year: "numeric",
      month: "short",
      day: "numeric",
      timeZone: "UTC",
      calendar: "gregory",
    };
    const parts = new Intl.DateTimeFormat(locale, fields).formatToParts(Date.parse("2024-03-17"));
    const edges = await leftEdges(
      svg,
      parts.filter(({ type }) => type !== "literal").map(({ value }) => value),
    );
    expect(edges).toEqual(edges.toSorted((a, b) => b - a));
    expect(svg).toContain(`>${new Intl.NumberFormat(locale).format(-5).replace("-", "−")}<`);
  },
);
