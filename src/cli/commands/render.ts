import { extname } from "node:path";
import { palette } from "../../color/palette.ts";
import { refuse } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { checkOptions } from "../../figure/check-options.ts";
import type { HeatmapOptions } from "../../figure/options.ts";
import type { Grid } from "../../grid/grid.ts";
import { isPanels, type Panels } from "../../grid/panels.ts";
import { chooseScale } from "../flags/choose-scale.ts";
import { figureOptions, type FigureFlags } from "../flags/figure-flags.ts";
import { darkHint } from "../hint.ts";
import { loadData } from "../load.ts";
import { checkOrderFree, type MatrixFlags } from "../flags/matrix-flags.ts";
import type { ReadFlags } from "../flags/read-flags.ts";
import { checkTarget, replaceFile } from "../replace-file.ts";
import type { ScaleFlags } from "../flags/scale-flags.ts";
import { write, type Output, type Streams } from "../streams.ts";

type OutputFormat = "png" | "svg" | "pdf" | "html" | "table" | "csv" | "terminal";

export interface RenderFlags extends ReadFlags, MatrixFlags, ScaleFlags, FigureFlags {
  output?: string;
  format?: OutputFormat;
}

type OutputWriter = (
  grid: Grid | Panels,
  options: HeatmapOptions,
  screen: Output,
) => Promise<string | Buffer>;

const WRITERS: Record<OutputFormat, OutputWriter> = {
  png: async (grid, options) => (await import("../../node/to-png.ts")).toPNG(grid, options),
  svg: async (grid, options) => (await import("../../render/to-svg.ts")).toSVG(grid, options),
  pdf: async (grid, options) => (await import("../../node/to-pdf.ts")).toPDF(grid, options),
  html: async (grid, options) => (await import("../../node/to-html.ts")).toHTML(grid, options),
  table: async (grid, options) => (await import("../../render/to-table.ts")).toTable(grid, options),
  async csv(grid) {
    if (isPanels(grid))
      refuse("CSV", "a file holds one grid. Leave out --facet, or choose one panel with --where.");
    return (await import("../../shape/to-csv.ts")).toCSV(grid);
  },
  terminal: async (...args) => (await import("../terminal/preview.ts")).preview(...args),
};

const EXTENSIONS: Partial<Record<string, OutputFormat>> = {
  ".png": "png",
  ".svg": "svg",
  ".pdf": "pdf",
  ".html": "html",
  ".htm": "html",
  ".csv": "csv",
};

/** A plain ".html" is the interactive page. */
const TABLE_NAME = /\.table\.html?$/i;

/** The default command. */
export async function render(file: string, flags: RenderFlags, streams: Streams): Promise<void> {
  const { normalize, correlate, cluster } = flags;
  const isCentred = Boolean(correlate || (normalize && normalize.to !== "share"));
  const chosen = isCentred ? withAutoScale(flags) : flags;
  const painted = await paint([file], chosen, streams, async () => {
    const grid = await loadData(file, flags, streams);
    if (!normalize && !correlate && !cluster && !flags.transpose) return grid;
    const { clustered, derived } = await import("../patterns.ts");
    return clustered(derived(grid, flags, streams), flags, streams);
  });
  const hint = !flags.quiet && !flags.bare && darkHint(painted, chosen);
  if (hint) streams.stderr.write(`fairheat: hint: ${hint}\n`);
}

/** Makes "auto" the default scale. It suits values around zero, for which it picks a diverging one. */
export function withAutoScale(flags: RenderFlags): RenderFlags {
  return flags.edges ? flags : { scale: "auto", ...flags };
}

/** Writes the picture of the grid that `readData` makes of some files, and returns that grid. */
export async function paint(
  files: readonly string[],
  flags: RenderFlags,
  streams: Streams,
  readData: () => Promise<Grid | Panels>,
): Promise<Grid | Panels> {
  const path = flags.output === "-" ? undefined : flags.output;
  const format = chooseFormat(path, flags, streams.stdout);
  const options = { ...figureOptions(flags), scale: await scaleOption(flags) };
  // A mistake in the flags should be reported at once, not after a long file has been read.
  checkOptions(options);
  checkOrderFree(flags);
  palette(options.palette, { levels: 2 });
  if (path !== undefined) await checkTarget(path, files);

  const read = await readData();
  const grid =
    isPanels(read) && flags.panelColumns ? { ...read, columns: flags.panelColumns } : read;
  const picture = await WRITERS[format](grid, options, streams.stdout);
  await (path === undefined ? write(streams.stdout, picture) : replaceFile(path, picture));
  return grid;
}

function chooseFormat(path: string | undefined, flags: RenderFlags, stdout: Output): OutputFormat {
  const { format, output } = flags;
  if (path === undefined) {
    if ((format === "png" || format === "pdf") && stdout.isTTY) {
      throw new FairheatError(
        "option",
        `A ${format.toUpperCase()} would garble the terminal. Name a file with -o.`,
      );
    }
    return format ?? (stdout.isTTY && output === undefined ? "terminal" : "svg");
  }
  const chosen =
    format ?? (TABLE_NAME.test(path) ? "table" : EXTENSIONS[extname(path).toLowerCase()]);
  if (chosen) return chosen;
  throw new FairheatError(
    "option",
    `${path}: end the name in .png, .svg, .pdf or .html, or in .table.html or .csv, or use --format.`,
  );
}

async function scaleOption(flags: RenderFlags): Promise<HeatmapOptions["scale"]> {
  const scale = await chooseScale(flags);
  if (flags.per === undefined) return scale;
  if (typeof scale !== "function") return { ...scale, per: flags.per };
  throw new FairheatError("option", "A saved scale is used as it is, so --per cannot be set.");
}
