import { Inspector } from "./inspect/inspector.ts";
import { Lifetime } from "./lifetime.ts";
import { Painter } from "./painter.ts";
import { Scene } from "./scene.ts";
import { Navigator } from "./state/navigator.ts";
import { Controls } from "./surface/controls.ts";
import { Framer } from "./surface/framer.ts";
import { Notice } from "./surface/notice.ts";
import { Overlay } from "./surface/overlay.ts";
import { Stage } from "./surface/stage.ts";
import { Tooltip } from "./surface/tooltip.ts";

/** All that a view is made of. */
export type Parts = ReturnType<typeof makeParts>;

export function makeParts(container: Element) {
  const lifetime = new Lifetime();
  const stage = new Stage(container);
  const framer = new Framer(stage);
  const scene = new Scene(stage, framer);
  const painter = new Painter(stage, scene, framer);
  const overlay = new Overlay(stage);
  const tooltip = new Tooltip(stage.root, lifetime);
  lifetime.onEnd(() => {
    painter.stop();
    scene.remote?.loader.stop();
    scene.events.clear();
    stage.destroy();
  });
  return {
    lifetime,
    stage,
    framer,
    scene,
    painter,
    overlay,
    tooltip,
    controls: new Controls(stage, lifetime),
    notice: new Notice(stage),
    navigator: new Navigator(scene.state, (axis) => scene.canZoom(axis)),
    inspector: new Inspector({ stage, scene, painter, overlay, tooltip }),
    /** The directions that each link shares. Those get a crosshair under the pointer too. */
    links: new Set<readonly boolean[]>(),
  };
}
