import { type Grid, log, toSVG } from "fairheat";
import { mount, type View } from "fairheat/dom";
import "fairheat/element";
import { toPDF, toPNG } from "fairheat/node";
import { mod } from "fairheat/numeric";
import { toPNG as toPortablePNG } from "fairheat/png";
import type { HeatmapProps } from "fairheat/react";
import { readGrid } from "fairheat/read";
import type { SqlSourceOptions } from "fairheat/sql";

const grid = [[1, mod(-1, 100)]];

export const view: View = mount(document.body, grid, { scale: log({ domain: [0, 99] }) });
export const read = (file: File): Promise<Grid> => readGrid(file);
export const responses = async (): Promise<Response[]> => [
  new Response(await toPortablePNG(grid)),
  new Response(await toPNG(grid)),
  new Response(await toPDF(grid)),
];
export type Settings = [HeatmapProps, SqlSourceOptions];
document.createElement("fair-heatmap").grid = grid;

// @ts-expect-error If the types were lost, this would pass.
export const wrong = toSVG(grid, { palette: "virdis" });
