import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** Programs are written against these. A name may be added, but never changed or removed. */
const PROMISED = {
  fairheat: {
    values: `FairheatError bin binSource calendar cluster correlate difference diverging draw fitScale
      fromD3 fromPrometheus linear log midpoint modulo normalize palette pivot quantile rankScales
      restoreScale reverseLog sortGrid split sqrt symlog threshold toPixels toSVG`,
    types: `Aggregate Axis BinAxis BinOptions Bucket CalendarOptions CanvasContext D3Scale
      DivergingOptions Domain ErrorCode Field FromD3Options Grid GridInput HeatmapOptions
      LegendOptions LinearOptions LogOptions MapOptions MidpointOptions ModuloOptions Palette
      PaletteName PaletteOptions PivotKey PivotOptions Pixels QuantileOptions ReverseLogOptions
      SavedScale Scale ScaleName ScaleReport ScaleSpec ScaleType SortOptions SplitOptions
      SqrtOptions SymlogOptions Theme ThresholdOptions TimePart Values
      Annotation CategoryColors ClusterOptions CorrelateOptions DifferenceOptions KeyOrder Messages
      NormalizeOptions Source SourceAxis SourceOptions SourceWindow Track`,
  },
  "fairheat/node": {
    values: "readGrid toPDF toPNG",
    types: "ReadAxis ReadInput ReadOptions Source",
  },
  "fairheat/dom": {
    values: "link mount",
    types: `Cell MountOptions Region View ViewEvents
      AppendOptions CellEvent ChangeSource ColorRange Cursor CursorInput RegionInput ViewState`,
  },
  "fairheat/react": { values: "Heatmap", types: "HeatmapProps" },
  "fairheat/element": { values: "FairHeatmap", types: "" },
  "fairheat/numeric": { values: "allEqual compare mod", types: "ModMode ModOptions" },
  "fairheat/read": { values: "readGrid", types: "ReadAxis ReadInput ReadOptions" },
  "fairheat/sql": { values: "sqlSource", types: "SqlSourceOptions" },
};

const manifest = new URL("../package.json", import.meta.url);
const entries = JSON.parse(readFileSync(manifest, "utf8")).exports;
const words = (text) => text.match(/\w+/g) ?? [];

/** For each name that a declaration file exports, whether it has a doc comment. */
function declarations(file: URL): Map<string, boolean> {
  const text = readFileSync(file, "utf8");
  const own = text.matchAll(
    /(\*\/\n)?^export (?:declare )?(?:function|class|const|interface|type) (\w+)/gm,
  );
  const found = new Map<string, boolean>();
  for (const [, comment, name] of own) found.set(name, found.get(name) || comment !== undefined);
  for (const [, list, path] of text.matchAll(/^export (?:type )?(\*|\{.*\}) from "(.*)\.ts"/gm)) {
    for (const [name, isDocumented] of declarations(new URL(`${path}.d.ts`, file))) {
      if (list === "*" || words(list).includes(name)) found.set(name, isDocumented);
    }
  }
  return found;
}

test("the entry points are those that were promised", () => {
  const names = Object.keys(entries).map((path) => `fairheat${path.slice(1)}`);
  expect(names).toEqual([...Object.keys(PROMISED), "fairheat/browser", "fairheat/package.json"]);
});

test.each(Object.entries(PROMISED))(
  "%s exports what was promised, each with a doc comment",
  async (name, { values, types }) => {
    const entry = entries[name.replace("fairheat", ".")];
    const module = await import(new URL(entry.default, manifest).href);
    expect(Object.keys(module).sort()).toEqual(words(values));
    expect(Object.fromEntries(declarations(new URL(entry.types, manifest)))).toEqual(
      Object.fromEntries(words(`${values} ${types}`).map((each) => [each, true])),
    );
  },
);
