import type { Span } from "../figure/axis/bands.ts";
import { followKeyboard } from "./input/keyboard.ts";
import { followPointer } from "./input/pointer.ts";
import { shareTouches } from "./input/touch.ts";
import type { Parts } from "./parts.ts";
import { boxAt, pixelOfPoint, pixelsOfRange, plotBox } from "./surface/geometry.ts";
import { watch } from "./surface/watch.ts";

/** Makes a view's parts follow each other, the page and the reader. */
export function wire(parts: Parts): void {
  const { lifetime, stage, layouts, model, painter, inspector, navigator, controls, notice } =
    parts;
  const decorate = (): void => {
    inspector.refresh();
    showAreas(parts);
    showControls(parts);
    shareTouches(parts);
  };
  painter.afterPaint = decorate;
  model.onChange = (what) =>
    what === "picture" || painter.isDue ? painter.invalidate() : decorate();
  model.state.onChange = (name, source) => {
    if (name === "cursor" && source !== "user") inspector.ownsCursor = false;
    if (name === "zoom") model.onZoom();
    else showAreas(parts);
  };

  followPointer(parts);
  followKeyboard(parts);
  watch(stage, lifetime, {
    resized() {
      if (!layouts.measure()) return;
      painter.invalidate();
      if (!stage.isPrinting) model.remote?.follow();
    },
    restyled: () => model.restyle(),
    invalidated() {
      layouts.forget();
      painter.invalidate();
    },
    paintNow: () => painter.attempt(() => painter.paint()),
  });

  // Each button goes once it has done its work, and would take the focus with it.
  const onPress = (button: HTMLElement, action: () => void): void =>
    lifetime.listen(button, "click", () => {
      action();
      stage.surface.focus({ preventScroll: true });
    });
  onPress(controls.buttons.resetZoom, () => navigator.show());
  onPress(controls.buttons.resetColors, () => model.narrow(undefined, "user"));
  onPress(notice.retry, () => model.remote?.reload());
}

/** The selection and the crosshair. */
function showAreas({ model: { state }, painter, overlay, inspector, links }: Parts): void {
  if (!painter.shown) return;
  const { cells, plot, ratio } = painter.shown.figure;
  const { brush } = state.areas;
  const selected =
    cells &&
    brush &&
    boxAt(cells, pixelsOfRange(plot!.x, brush[0]), pixelsOfRange(plot!.y, brush[1]));
  overlay.select(selected, cells && plotBox(cells), ratio);
  const [across, down] = [plot?.x, plot?.y].map((map, i): Span | undefined => {
    const range = state.areas.cursor?.[i];
    const isWanted = !inspector.ownsCursor || [...links].some((shares) => shares[i]);
    const pixel = cells && map && range && isWanted ? pixelOfPoint(map, range) : undefined;
    return pixel === undefined ? undefined : [pixel, pixel];
  });
  overlay.place("columnLine", cells && boxAt(cells, across, [0, cells.rows.size]), ratio);
  overlay.place("rowLine", cells && boxAt(cells, [0, cells.columns.size], down), ratio);
}

function showControls({ model, painter: { shown }, controls, notice }: Parts): void {
  notice.show(model.remote?.loader.status ?? "idle", model.picture.heatmap.locale, shown?.figure);
  if (!shown) return;
  controls.show(shown, {
    resetZoom: model.canPan,
    resetColors: model.colorRange !== undefined,
  });
}
