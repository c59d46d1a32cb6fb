import { extname } from "node:path";
import { palette } from "../color/palette.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { checkOptions } from "../figure/check-options.ts";
import type { HeatmapOptions } from "../figure/options.ts";
import type { Grid } from "../grid/grid.ts";
import { chooseScale } from "./choose-scale.ts";
import { figureOptions, type FigureFlags } from "./figure-flags.ts";
import { load } from "./load.ts";
import type { ReadFlags } from "./read-flags.ts";
import { checkTarget, replaceFile } from "./replace-file.ts";
import type { ScaleFlags } from "./scale-flags.ts";
import { write, type Output, type Streams } from "./streams.ts";

type Format = "png" | "svg" | "html" | "terminal";

export interface RenderFlags extends ReadFlags, ScaleFlags, FigureFlags {
  output?: string;
  format?: Format;
}

type Painter = (grid: Grid, options: HeatmapOptions, screen: Output) => Promise<string | Buffer>;

const PAINTERS: Record<Format, Painter> = {
  png: async (grid, options) => (await import("../node/to-png.ts")).toPNG(grid, options),
  svg: async (grid, options) => (await import("../render/to-svg.ts")).toSVG(grid, options),
  html: async (grid, options) => (await import("../node/to-html.ts")).toHTML(grid, options),
  terminal: async (...args) => (await import("./preview.ts")).preview(...args),
};

const EXTENSIONS: Partial<Record<string, Format>> = {
  ".png": "png",
  ".svg": "svg",
  ".html": "html",
  ".htm": "html",
};

/** The default command. */
export async function render(file: string, flags: RenderFlags, streams: Streams): Promise<void> {
  const path = flags.output === "-" ? undefined : flags.output;
  const format = chooseFormat(path, flags, streams.stdout);
  const options = { ...figureOptions(flags), scale: await scaleOption(flags) };
  // A slip in the flags should show at once, not after a long read.
  checkOptions(options);
  palette(options.palette, { levels: 2 });
  if (path !== undefined) await checkTarget(path, [file]);

  const grid = await load(file, flags, streams);
  const picture = await PAINTERS[format](grid, options, streams.stdout);
  await (path === undefined ? write(streams.stdout, picture) : replaceFile(path, picture));
}

function chooseFormat(path: string | undefined, flags: RenderFlags, stdout: Output): Format {
  const { format, output } = flags;
  if (path === undefined) {
    if (format === "png" && stdout.isTTY) {
      throw new FairheatError("option", "A PNG would garble the terminal. Name a file with -o.");
    }
    return format ?? (stdout.isTTY && output === undefined ? "terminal" : "svg");
  }
  const chosen = format ?? EXTENSIONS[extname(path).toLowerCase()];
  if (chosen) return chosen;
  throw new FairheatError(
    "option",
    `${path}: end the name in .png, .svg or .html, or use --format.`,
  );
}

async function scaleOption(flags: RenderFlags): Promise<HeatmapOptions["scale"]> {
  const scale = await chooseScale(flags);
  if (flags.per === undefined) return scale;
  if (typeof scale !== "function") return { ...scale, per: flags.per };
  throw new FairheatError("option", "A saved scale is used as it is, so --per cannot be set.");
}
