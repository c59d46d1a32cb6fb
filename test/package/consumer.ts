// Type-checked against the installed package, and bundled by Vite, in scripts/check-package.js.
import { type Grid, log, type Scale, type Source, toSVG } from "fairheat";
import { mount, type View } from "fairheat/dom";
import "fairheat/element";
import type { toPNG } from "fairheat/node";
import { toPNG as toPortablePNG } from "fairheat/png";
import { readGrid } from "fairheat/read";
import type { sqlSource } from "fairheat/sql";
import type * as script from "fairheat/browser";
import { mod } from "fairheat/numeric";
import { Heatmap } from "fairheat/react";
import { createElement } from "react";

const scale: Scale = log({ domain: [0, mod(-1, 100)] });
const grid = [[0, 9, 99]];

export const view: View = mount(document.body, grid, { scale });
export const node = createElement(Heatmap, { grid, palette: "magma" });
export const svg: string = toSVG(grid, { scale });
export const size = (file: Awaited<ReturnType<typeof toPNG>>): number => file.readUInt32BE(16);
export const reply = (file: Awaited<ReturnType<typeof toPNG>>): Response => new Response(file);
export const route = async (): Promise<Response> => new Response(await toPortablePNG(grid));
export const dropped = (file: File): Promise<Grid> => readGrid(file, { labelColumns: ["city"] });
export const remote = (source: ReturnType<typeof sqlSource>): Source => source;
export const fromTag = (mounted: ReturnType<typeof script.mount>): View => mounted;
document.body.appendChild(document.createElement("fair-heatmap")).grid = grid;

// @ts-expect-error If the types were lost, this would pass.
export const wrong = (): string => toSVG(grid, { palette: "virdis" });
