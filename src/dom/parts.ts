import { Inspector } from "./inspect/inspector.ts";
import { Lifetime } from "./lifetime.ts";
import { Painter } from "./painter.ts";
import { ViewModel } from "./view-model.ts";
import { Scroller } from "./scroll/scroller.ts";
import { Navigator } from "./state/navigator.ts";
import { Controls } from "./surface/controls.ts";
import { LayoutCache } from "./surface/layout-cache.ts";
import { Notice } from "./surface/notice.ts";
import { Overlay } from "./surface/overlay.ts";
import { Stage } from "./surface/stage.ts";
import { Tooltip } from "./surface/tooltip.ts";

/** The objects that make up a view. */
export type ViewParts = ReturnType<typeof makeParts>;

export function makeParts(container: Element) {
  const lifetime = new Lifetime();
  const stage = new Stage(container);
  const layouts = new LayoutCache(stage);
  const model = new ViewModel(stage, layouts);
  const painter = new Painter(stage, model, layouts);
  const overlay = new Overlay(stage);
  const tooltip = new Tooltip(stage, lifetime);
  lifetime.onEnd(() => {
    painter.stop();
    model.remote?.loader.stop();
    model.events.clear();
    stage.destroy();
  });
  return {
    lifetime,
    stage,
    layouts,
    model,
    painter,
    overlay,
    tooltip,
    controls: new Controls(stage, lifetime),
    notice: new Notice(stage),
    scroller: new Scroller(stage, model, painter),
    navigator: new Navigator(model.state, (axis) => model.canZoom(axis)),
    inspector: new Inspector({ stage, model, painter, overlay, tooltip }),
    /** For each link that the view is in, whether it shares the x and the y direction. */
    links: new Set<readonly boolean[]>(),
  };
}
