import { check, checkKeys, isRecord } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import type { Viewport } from "../figure/axis/bands.ts";
import { layOut } from "../figure/figure.ts";
import type { Heatmap } from "../figure/heatmap.ts";
import type { GridInput } from "../grid/grid.ts";
import type { Source } from "../grid/source.ts";
import { svgOf } from "../render/svg.ts";
import { Emitter } from "./emitter.ts";
import { Inspector } from "./inspector.ts";
import { followKeyboard } from "./keyboard.ts";
import { lensOn, viewportOf } from "./lens.ts";
import { appended, patched, rolled } from "./live-grid.ts";
import { Overlay } from "./overlay.ts";
import { followPointer, shareTouches } from "./pointer.ts";
import { Scene } from "./scene.ts";
import { Stage } from "./stage.ts";
import type { MountOptions, View } from "./view.ts";
import { watch } from "./watch.ts";

interface Parts {
  stage: Stage;
  scene: Scene;
  stop: AbortController;
}

/**
 * Shows a live, interactive heatmap that fills `element`. If the element has no height of its
 * own, the heatmap takes the height that suits the grid.
 */
export function mount(
  element: Element,
  grid: GridInput | Source,
  options: MountOptions = {},
): View {
  check(element?.nodeType === 1, "mount: the first argument", "an element", element);
  check(isRecord(options), "mount: the options", "an object", options);
  return viewOf(assemble(element, grid as GridInput, options));
}

function assemble(element: Element, grid: GridInput, options: MountOptions): Parts {
  const stage = new Stage(element);
  const scene = new Scene(stage, new Emitter());
  const overlay = new Overlay(stage);
  const inspector = new Inspector(scene, overlay);
  const stop = new AbortController();
  const { signal } = stop;
  signal.addEventListener("abort", () => {
    scene.cancel();
    scene.events.clear();
    stage.destroy();
  });
  scene.afterPaint = () => {
    inspector.refresh();
    shareTouches(stage, scene);
  };
  try {
    scene.set(grid, options);
    scene.paint();
  } catch (error) {
    stop.abort();
    throw error;
  }

  followPointer(stage, scene, inspector, signal);
  followKeyboard(stage, scene, inspector, overlay, signal);
  watch(stage.probe, signal, {
    resized: () => scene.resize(),
    restyled: () => scene.restyle(),
    fontLoaded: () => scene.invalidate(),
  });
  const reset = (): void => {
    scene.look(lensOn(scene.grid.width, scene.grid.height));
    stage.surface.focus();
  };
  overlay.reset.addEventListener("click", reset, { signal });
  return { stage, scene, stop };
}

/** The view holds its parts in one variable, so that a destroyed view holds nothing. */
function viewOf(parts: Parts | undefined): View {
  const live = (): Parts => {
    if (!parts) throw new FairheatError("option", "This view has been destroyed.");
    return parts;
  };
  const shown = (): Heatmap => {
    const { scene } = live();
    scene.flush();
    if (!scene.shown)
      throw new FairheatError("option", "There is nothing to export: the view has no size yet.");
    return scene.shown.heatmap;
  };
  return {
    update(grid, options = {}) {
      const { scene } = live();
      check(isRecord(options), "update: the options", "an object", options);
      scene.set((grid as GridInput) ?? scene.grid, { ...scene.options, ...options });
    },
    patch(block, at) {
      const { scene } = live();
      scene.edit(patched(scene.grid, block, at));
    },
    append(columns, options = {}) {
      const { scene } = live();
      const { grid, dropped } = appended(scene.grid, columns as GridInput, options);
      const { xAxis } = scene.options;
      scene.edit(grid, {
        ...scene.options,
        xAxis: xAxis && rolled(xAxis, scene.grid.width, dropped, grid.width),
      });
    },
    zoom(given) {
      const region = given ?? {};
      const { scene } = live();
      checkRegion(region);
      scene.look(lensOn(scene.grid.width, scene.grid.height, region));
    },
    on: (name, listener) => live().scene.events.on(name, listener),
    toSVG() {
      const heatmap = shown();
      const { scene, stage } = live();
      return svgOf(heatmap, layOut(heatmap, { view: viewportOf(scene.lens) }), stage.imageUrl);
    },
    async toPNG() {
      shown();
      const { canvas } = live().stage;
      const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
      if (!blob) throw new FairheatError("limit", "The browser could not make a PNG of this size.");
      return blob;
    },
    destroy() {
      parts?.stop.abort();
      parts = undefined;
    },
  } as View;
}

function checkRegion(region: Partial<Viewport>): void {
  // A brush or zoom event, with its x and y, can be passed straight on.
  checkKeys("zoom", region, ["columns", "rows", "x", "y", "source"]);
  for (const name of ["columns", "rows"] as const) {
    const span = region[name] ?? [0, 1];
    check(
      Array.isArray(span) && span.every(Number.isFinite) && span[0] < span[1],
      `zoom: ${name}`,
      "[start, end] with start below end",
      span,
    );
  }
}
