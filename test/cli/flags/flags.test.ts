import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { makeProgram } from "../../../src/cli/program.ts";
import { fairheat } from "../command.ts";

const READ = `quiet x y date date-domain value aggregate x-part y-part x-cumulative y-cumulative
  time-zone week-start bin x-bins y-bins x-step y-step x-domain y-domain x-type y-type table
  label-columns columns drop header-rows tracks x-order y-order sort-rows sort-columns input-format
  encoding delimiter decimal date-order epoch header no-header row-labels no-row-labels skip na
  keep-totals max-cells range where repeat-labels no-repeat-labels facet extra fill layout`;
const PATTERN = `transpose normalize correlate cluster distance linkage within groups`;
const SCALE = `scale domain clip levels tolerance offset constant center at levels-below below above
  period origin edges`;
const FIGURE = `per palette reverse even-lightness missing zero under over theme background
  text-color width height pixel-ratio bare cell-size square gap radius mask flip-y reduce svg-cells
  title subtitle description cell-labels no-cell-labels value-format font-family font-size font-file
  locale message x-title x-extent x-edges x-groups x-format x-position x-size no-x-axis y-title
  y-extent y-edges y-groups y-format y-position y-size no-y-axis annotation totals means
  legend-title legend-position legend-type legend-size histogram legend-only no-legend`;
const PAINT = `output format ${READ} ${PATTERN} ${SCALE} ${FIGURE}`;

const flags = Object.fromEntries(
  makeProgram(process).commands.map((command) => [
    command.name(),
    command.options.map((option) => option.name()),
  ]),
);

test.each(
  Object.entries({
    render: PAINT,
    diff: PAINT,
    inspect: `json ${READ}`,
    levels: `output csv json fit ${SCALE} ${READ}`,
  }),
)("%s still has every flag that was promised", (command, promised) => {
  expect(promised.split(/\s+/).filter((name) => !flags[command].includes(name))).toEqual([]);
});

test("the manual names every flag", () => {
  const manual = readFileSync(new URL("../../../docs/command-line.md", import.meta.url), "utf8");
  const named = new Set(manual.match(/(?<=--)[a-z-]+/g));
  expect(
    Object.values(flags)
      .flat()
      .filter((name) => !named.has(name)),
  ).toEqual([]);
});

test("help and the version exit with 0, and no arguments with 2", async () => {
  const usage = expect.stringContaining("Usage: fairheat");
  expect(await fairheat(["--help"])).toMatchObject({ code: 0, stdout: usage });
  expect(await fairheat(["levels", "--help"])).toMatchObject({ code: 0, stdout: usage });
  expect((await fairheat(["--version"])).stdout).toMatch(/^\d+\.\d+\.\d+/);
  expect(await fairheat([])).toMatchObject({ code: 2, stderr: usage });
});
