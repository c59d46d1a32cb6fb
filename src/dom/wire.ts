import { followKeyboard } from "./input/keyboard.ts";
import { LabelButtons } from "./input/label-buttons.ts";
import { followPointer } from "./input/pointer.ts";
import { shareTouches } from "./input/touch.ts";
import { Lifetime } from "./lifetime.ts";
import type { ViewParts } from "./parts.ts";
import { unclip } from "./scroll/unclip.ts";
import { showAreas } from "./show-areas.ts";
import { watch } from "./surface/watch.ts";

/** Makes a view's parts follow each other, the page and the reader. */
export function wire(parts: ViewParts): void {
  const { lifetime, stage, model, painter, scroller, inspector } = parts;
  let input: { lifetime: Lifetime; labelButtons: LabelButtons } | undefined;
  lifetime.onEnd(() => input?.lifetime.end());

  /** Brings everything that lies over the canvas up to date. */
  const decorate = (): void => {
    if (model.isInteractive) input ??= followInput(parts);
    else if (input) {
      input.lifetime.end();
      input = undefined;
      inspector.setTarget();
    }
    inspector.refresh();
    input?.labelButtons.refresh();
    showAreas(parts);
    showControls(parts);
    shareTouches(parts);
  };
  painter.afterPaint = () => {
    scroller.follow();
    decorate();
  };
  model.onChange = (what) =>
    what === "picture" || painter.isDue ? painter.invalidate() : decorate();
  model.events.onListenersChange = (name) => name === "labelClick" && model.onChange!("overlay");
  model.state.onChange = (name, source) => {
    if (name === "cursor" && source !== "user") inspector.ownsCursor = false;
    if (name === "zoom") model.onZoom();
    else if (name === "focus") input?.labelButtons.refresh();
    else showAreas(parts);
  };
  // Scroll events do not bubble, and the scroll box comes and goes.
  lifetime.listen(stage.root, "scroll", () => scroller.follow(), { capture: true, passive: true });
  followPage(parts);
}

function followInput(parts: ViewParts): { lifetime: Lifetime; labelButtons: LabelButtons } {
  const { stage, model, navigator, controls, notice } = parts;
  const lifetime = new Lifetime();
  const labelButtons = new LabelButtons(parts, lifetime);
  followPointer(parts, lifetime);
  followKeyboard(parts, labelButtons, lifetime);

  // Each of these buttons is hidden once it has done its work, and the focus would be lost with it.
  const onPress = (button: HTMLElement, action: () => void): void =>
    lifetime.listen(button, "click", () => {
      action();
      stage.surface.focus({ preventScroll: true });
    });
  onPress(controls.buttons.resetZoom, () => navigator.show());
  onPress(controls.buttons.resetColors, () => model.narrow(undefined, "user"));
  onPress(notice.retry, () => model.remote?.reload());
  return { lifetime, labelButtons };
}

function followPage({ lifetime, stage, layouts, model, painter }: ViewParts): void {
  let restoreClipping: (() => void) | undefined;
  lifetime.onEnd(() => restoreClipping?.());
  watch(stage, lifetime, {
    resized() {
      // While the whole of a scrolled figure is printed, it keeps the layout that it was given.
      if (restoreClipping || !layouts.measure()) return;
      painter.invalidate();
      if (!stage.isPrinting) model.remote?.follow();
    },
    restyled: () => model.restyle(),
    invalidated() {
      stage.forgetWidths();
      layouts.forget();
      painter.invalidate();
    },
    beforeRepaint() {
      restoreClipping?.();
      restoreClipping = undefined;
      stage.root.style.height = "100%";
      if (model.scrolls) layouts.forget();
    },
    paintNow() {
      painter.attempt(() => painter.paint());
      if (!model.scrolls || !stage.isPrinting || !painter.shown) return;
      stage.root.style.height = `${stage.canvas.offsetHeight}px`;
      restoreClipping = unclip(stage.root);
    },
  });
}

function showControls({ model, painter: { shown }, controls, notice }: ViewParts): void {
  const status = model.remote?.loader.status ?? "idle";
  notice.show(status, model.heatmap.locale, shown, model.isInteractive);
  if (shown)
    controls.show(shown, { resetZoom: model.canPan, resetColors: model.colorRange !== undefined });
}
