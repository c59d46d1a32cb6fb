import type { Meta } from "@storybook/html-vite";
import { picture, program } from "./kit/story.ts";

/**
 * fairheat maps numbers to colour levels in exact, fair buckets, and paints grids as heatmaps on a
 * canvas, as SVG and as PNG. Each story's code is a whole program, which follows its controls: after
 * `npm install fairheat`, paste it into a Vite project. The toolbar switches theme and locale.
 */
export default { title: "Start" } satisfies Meta;

/**
 * Most counts lie under 10,000, and a few come near 2^31. Here is one such grid under six scales.
 * The bars over each legend show how the cells fill its 256 levels.
 */
export const TheProblem = program("six-scales.ts", { palette: "inferno" });

/** If you would rather not choose, `"auto"` takes the simplest scale that shows the data well. */
export const LetItChoose = picture("counts", { scale: "auto", palette: "inferno" });
