// Usage: node test/figure/fuzz.js SEED COUNT. Paints random grids under random options, and reports.
// With FUZZ_TRACE set, it prints each case before it runs, to show which one never returns.
import fc from "fast-check";
import { FairheatError, toPixels, toSVG } from "fairheat";
import { toPNG } from "fairheat/png";

const { constantFrom: oneOf, oneof: either } = fc;
const rare = (usual, odd) => either({ arbitrary: usual, weight: 4 }, odd);
/** An object with a few of these keys. */
const someOf = (keys, most = 3) =>
  fc
    .subarray(Object.keys(keys), { maxLength: Math.min(most, Object.keys(keys).length) })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, keys[name]]))));

const extreme = oneOf(
  1e308,
  -1e308,
  1.7e308,
  -1.7e308,
  5e-324,
  -5e-324,
  1e-300,
  9e15,
  -9e15,
  2 ** 31,
  2 ** 53,
  1e21,
  1e8,
  0.1 + 0.2,
);
const number = either(fc.integer({ min: -3, max: 12 }), extreme);
const size = rare(fc.integer({ min: 1, max: 300 }), oneOf(5e-324, 1e-9, 0.4, 1e8, 1e308));
const small = rare(fc.integer({ min: 1, max: 12 }), oneOf(5e-324, 1e-9, 0.4, 1e8, 1e308));
const text = oneOf("a", "", " ", "1", "a\nb", "<&>", "2024-01-01", "x".repeat(500));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const rising = (length) =>
  fc
    .uniqueArray(number, { minLength: length, maxLength: length })
    .map((list) => list.sort((a, b) => a - b));
const format = oneOf(".2f", "999999999d", ".999f", "%", "~s", "c", "x");

const axis = (count) =>
  someOf({
    extent: listOf(number, 2),
    edges: rising(count + 1),
    starts: rising(count),
    step: number,
    type: oneOf("linear", "log", "symlog", "time", "ordinal"),
    ticks: fc.array(fc.record({ at: number, label: text }), { maxLength: 3 }),
    groups: listOf(text, count),
    tree: listOf(number, Math.max(0, count - 1)).map((heights) =>
      heights.map((height, i) => [i ? count + i - 1 : 0, i + 1, Math.abs(height)]),
    ),
    title: text,
    size,
    format,
  });

const track = (width, height) =>
  oneOf("top", "right", "bottom", "left").chain((side) =>
    fc.record(
      {
        side: fc.constant(side),
        type: oneOf("bars", "text", "colors"),
        values: either(
          oneOf("sum", "mean"),
          listOf(number, /top|bottom/.test(side) ? width : height),
        ),
        size,
      },
      { requiredKeys: ["side", "type", "values"] },
    ),
  );

const scale = fc
  .tuple(
    oneOf(
      ..."linear log sqrt quantile modulo reverseLog midpoint split symlog diverging auto equalize naturalBreaks".split(
        " ",
      ),
    ),
    someOf(
      {
        domain: rising(2),
        levels: oneOf(2, 3, 7),
        nice: oneOf(true),
        per: oneOf("row", "column", "panel"),
        clip: oneOf([0.1, 0.9]),
        tolerance: extreme,
        center: number,
      },
      2,
    ),
  )
  .map(([type, options]) => ({ type, ...options }));

const cases = fc.tuple(fc.nat(3), fc.nat(3)).chain(([width, height]) => {
  const values = listOf(rare(number, oneOf(null)), width * height);
  const grid = fc
    .tuple(
      values,
      someOf({
        xAxis: axis(width),
        yAxis: axis(height),
        rowLabels: listOf(text, height),
        columnLabels: listOf(text, width),
        tracks: fc.array(track(width, height), { maxLength: 2 }),
        measure: fc.record({ statistic: oneOf("count", "difference") }),
        calendar: fc.record({
          first: oneOf("0000-01-01", "2024-01-01"),
          last: oneOf("2024-01-09", "9999-12-31"),
          weekStart: oneOf("monday"),
          layout: oneOf("weeks", "months"),
        }),
        title: text,
      }),
      values,
    )
    .map(([cells, more, n]) => ({ width, height, values: cells, extras: { n }, ...more }));
  const hollow = fc
    .record({ width: oneOf(0), height: oneOf(1e8, 2 ** 28, 1e15), values: oneOf([]) })
    .chain((empty) => oneOf(empty, { ...empty, width: empty.height, height: 0 }));
  const panels = fc.record({
    panels: fc.array(rare(grid, hollow), { maxLength: 3 }),
    columns: oneOf(undefined, 1, 1e15),
  });
  const options = someOf(
    {
      scale,
      width: size,
      height: size,
      cellSize: small,
      pixelRatio: rare(oneOf(1, 2, 0.5), oneOf(5e-324, 1e-9, 1e8, 1e308)),
      gap: small,
      radius: small,
      square: oneOf(true),
      bare: oneOf(true),
      mask: oneOf("upper"),
      diagonal: oneOf(false),
      sizeBy: either(oneOf("value", "n"), fc.record({ extra: oneOf("n"), domain: rising(2) })),
      opacityBy: oneOf("value", "n"),
      shape: oneOf("circle"),
      palette: rising(3).map((list) => list.map((at, i) => ({ at, color: `#0${i}0` }))),
      zero: oneOf("white"),
      cellLabels: oneOf(true),
      format,
      title: text,
      theme: fc.record({ fontSize: small }),
      legend: someOf({
        size,
        histogram: oneOf(true),
        alone: oneOf(true),
        type: oneOf("classed", "continuous"),
        position: oneOf("bottom"),
        ticks: rising(3),
      }),
      tracks: fc.array(track(width, height), { maxLength: 2 }),
      annotations: fc.array(
        either(
          fc.record({ x: number, label: text }),
          fc.record({ x: listOf(number, 2), y: listOf(number, 2), label: text }),
          fc.record({ points: listOf(listOf(number, 2), 3), label: text }),
        ),
        { maxLength: 2 },
      ),
    },
    5,
  );
  return fc.tuple(
    either({ arbitrary: grid, weight: 6 }, hollow, panels),
    options,
    oneOf(toSVG, toSVG, toPixels, toPNG),
  );
});

const [seed, numRuns] = process.argv.slice(2).map(Number);
const report = { pictures: 0, errors: 0, faults: [] };
for (const [data, options, render] of fc.sample(cases, { seed, numRuns })) {
  const input = JSON.stringify([render.name, data, options]).replaceAll("x".repeat(490), "");
  if (process.env.FUZZ_TRACE) console.error(input);
  try {
    const picture = await render(data, options);
    // Numbers in attributes, since text may rightly say "Infinity".
    const unsound =
      typeof picture === "string" &&
      picture.match(/="[^"]{0,200}(NaN|Infinity)[^"/+]{0,9}"|[ mMLhv"]-?(NaN|Infinity)[ zhvL]/);
    if (unsound && !unsound[0].includes("base64"))
      report.faults.push(`${unsound[0].slice(-40)} from ${input}`);
    report.pictures++;
  } catch (error) {
    if (error instanceof FairheatError) report.errors++;
    else report.faults.push(`${error.stack.split("\n", 3).join("")} from ${input}`);
  }
}
console.log(JSON.stringify({ ...report, megabytes: process.resourceUsage().maxRSS / 1024 }));
