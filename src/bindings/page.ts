// The script of a self-contained page, which the build bundles for src/node/to-html.ts.
import type { Grid } from "../grid/grid.ts";
import { isSavedScale, restoreScale } from "../scale/restore-scale.ts";
import { mount } from "../dom/mount.ts";
import type { MountOptions } from "../dom/view.ts";

interface Payload {
  grid: Omit<Grid, "values">;
  /** The name of a typed array's class, and its bytes in base64. */
  values: { kind: "Float64Array"; bytes: string };
  options: MountOptions;
}

const { grid, values, options } = JSON.parse(
  document.querySelector("#heatmap-data")!.textContent,
) as Payload;
const binary = atob(values.bytes);
const bytes = new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
const scale = isSavedScale(options.scale) ? restoreScale(options.scale) : options.scale;
mount(
  document.querySelector("main")!,
  { ...grid, values: new globalThis[values.kind](bytes.buffer) },
  { ...options, scale },
);
