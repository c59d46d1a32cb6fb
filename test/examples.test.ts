// The pictures in docs/ are the golden ones. After a wanted change, run `npm run pictures` and look.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "./cli/command.ts";
import { decodePng, differingPixels, PAINTERS, rasterizeSvg, textsOf } from "./pictures.js";

/** The pictures were made on Linux, and other systems smooth text in their own ways. */
const MOST_DIFFERING = process.platform === "linux" ? 0.0001 : 0.03;

function run(program: string): string[] {
  const output = execFileSync(process.execPath, [program, scratch()()]);
  return String(output).trim().split("\n");
}

test.each(PAINTERS)("%s paints its pictures in docs/", (program) => {
  const files = run(program).filter((file) => file.endsWith(".png"));
  expect(files.length).toBeGreaterThan(1);
  for (const file of files) {
    const [made, golden] = [file, `docs/pictures/${basename(file)}`].map((path) =>
      decodePng(readFileSync(path)),
    );
    const share = differingPixels(made, golden, 2) / (golden.width * golden.height);
    expect(share, basename(file)).toBeLessThanOrEqual(MOST_DIFFERING);
  }
});

test("npm start writes six figures with legends and three dashboards, and a page from a colour map", () => {
  const files = run("examples/tour.js");
  const names = [
    ...["linear", "log", "sqrt", "quantile", "modulo"].map((scale) => `precipitation-${scale}`),
    "routes-log",
    ...["latency", "cohorts", "status"].flatMap((name) => [name, `${name}-dark`]),
  ];
  expect(files.map((file) => basename(file))).toEqual(
    [...names, "counts"].flatMap((name) => [`${name}.png`, `${name}.svg`]).concat("counts.html"),
  );
  // The page's cells have the very colours of the figure's.
  const [figure, page] = files.slice(-2).map((file) => readFileSync(file, "utf8"));
  const backgrounds = page.match(/(?<=background: )#\w+/g);
  expect([backgrounds.length, backgrounds.filter((color) => !figure.includes(color))]).toEqual([
    288,
    [],
  ]);
  for (let i = 0; i < 12; i += 2) {
    const svg = readFileSync(files[i + 1], "utf8");
    expect(decodePng(readFileSync(files[i])).width).toBeGreaterThan(rasterizeSvg(svg).width);
    expect(textsOf(svg)).toContain(i < 10 ? "mm a year" : "log scale");
  }
});
