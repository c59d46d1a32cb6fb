import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { entryPoints } from "../scripts/reference/declarations.js";

/** Programs are written against these. A name may be added, but never changed or removed. */
const PROMISED = {
  fairheat: {
    values: `FairheatError bin binSource calendar cluster colormap contours correlate difference
      diverging draw equalize filterGrid fitScale fromD3 fromPrometheus linear log midpoint modulo
      naturalBreaks normalize palette pivot quantile rankScales restoreColormap restoreScale
      reverseLog sortGrid split sqrt symlog threshold toCSV toPixels toSVG toTable transpose`,
    types: `Aggregate AggregateOption Annotation Axis AxisPosition AxisValue BinAxis BinOptions
      Blend Bucket CalendarLayoutName CalendarOptions CalendarSpan CanvasContext CategoryColors
      CellOptions CellValue ClusterOptions ColorOptions ColorStop Colormap ColormapOptions
      ContourOptions CorrelateOptions CustomTrack D3Scale DifferenceOptions Distance
      DivergingOptions Domain Encoding ErrorCode ExtraOptions FacetOption Field FilterOptions
      FitData FitOptions FromD3Options Grid GridInput HeatmapOptions KeyOrder LabelList Layer
      LayerBox LayerMark LayerPath LayerPlot LayerRect LayerText LegendOptions LineFilter
      LinearOptions Linkage LogOptions MapOptions Mask Measure Messages MidpointOptions
      ModuloOptions NaturalBreaksOptions NormalizeOptions NumberArray Palette PaletteName
      PaletteOptions PaletteStop Panels PivotKey PivotOptions Pixels PrometheusOptions
      QuantileOptions RecordColumns Reduction ReverseLogOptions RgbaOptions SampleOptions
      SavedColormap SavedScale Scale ScaleName ScaleOptions ScaleReport ScaleSpec ScaleType SortBy
      SortOptions SortOrder Source SourceAxis SourceOptions SourceWindow SplitOptions SplitSide
      SqrtOptions Statistic SymlogOptions Theme ThresholdOptions TimeOptions TimePart Track
      TrackStrip TrackValue TreeMerge Value Values`,
  },
  "fairheat/node": {
    values: "readGrid toPDF toPNG",
    types: `ColumnList DateOrder ReadAxis ReadExtra ReadInput ReadOptions ReadPanelsOptions
      RecordFilter Source`,
  },
  "fairheat/png": { values: "toPNG", types: "" },
  "fairheat/dom": {
    values: "link mount",
    types: `AppendOptions Axes Cell CellEvent ChangeSource ColorRange Cursor CursorInput
      HeatmapData LabelEvent MountOptions Region RegionInput View ViewEvents ViewState`,
  },
  "fairheat/react": { values: "Heatmap", types: "HeatmapProps" },
  "fairheat/element": { values: "FairHeatmap", types: "" },
  "fairheat/numeric": { values: "allEqual compare mod", types: "ModMode ModOptions" },
  "fairheat/read": {
    values: "readGrid",
    types: `ColumnList DateOrder ReadAxis ReadExtra ReadInput ReadOptions ReadPanelsOptions
      RecordFilter`,
  },
  "fairheat/sql": { values: "sqlSource", types: "SqlAggregate SqlAxis SqlQuery SqlSourceOptions" },
};

const manifest = new URL("../package.json", import.meta.url);
const entries = JSON.parse(readFileSync(manifest, "utf8")).exports;
const declared = new Map(entryPoints().map(({ name, exports }) => [name, [...exports.keys()]]));
const words = (text) => (text.match(/\w+/g) ?? []).sort();

test("the entry points are those that were promised", () => {
  const names = Object.keys(entries).map((path) => `fairheat${path.slice(1)}`);
  expect(names).toEqual([...Object.keys(PROMISED), "fairheat/browser", "fairheat/package.json"]);
});

test.each(Object.entries(PROMISED))("%s exports what was promised", async (name, promised) => {
  const entry = entries[name.replace("fairheat", ".")];
  const module = await import(new URL(entry.default, manifest).href);
  expect(Object.keys(module).sort()).toEqual(words(promised.values));
  expect(declared.get(name).sort()).toEqual(words(`${promised.values} ${promised.types}`));
});
