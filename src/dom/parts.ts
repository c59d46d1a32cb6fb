import { Inspector } from "./inspect/inspector.ts";
import { Lifetime } from "./lifetime.ts";
import { Painter } from "./painter.ts";
import { ViewModel } from "./view-model.ts";
import { Navigator } from "./state/navigator.ts";
import { Controls } from "./surface/controls.ts";
import { LayoutCache } from "./surface/layout-cache.ts";
import { Notice } from "./surface/notice.ts";
import { Overlay } from "./surface/overlay.ts";
import { Stage } from "./surface/stage.ts";
import { Tooltip } from "./surface/tooltip.ts";

/** All that a view is made of. */
export type Parts = ReturnType<typeof makeParts>;

export function makeParts(container: Element) {
  const lifetime = new Lifetime();
  const stage = new Stage(container);
  const layouts = new LayoutCache(stage);
  const model = new ViewModel(stage, layouts);
  const painter = new Painter(stage, model, layouts);
  const overlay = new Overlay(stage);
  const tooltip = new Tooltip(stage.root, lifetime);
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
    navigator: new Navigator(model.state, (axis) => model.canZoom(axis)),
    inspector: new Inspector({ stage, model, painter, overlay, tooltip }),
    /** The directions that each link shares. Those get a crosshair under the pointer too. */
    links: new Set<readonly boolean[]>(),
  };
}
