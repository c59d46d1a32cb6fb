import { check, checkName } from "../error/check.ts";
import { AXES } from "./data/shared-options.ts";
import { originalView, partsOf, setArea } from "./mount.ts";
import { type Area, portable } from "./state/range.ts";
import { REPORTED } from "./state/state.ts";
import type { Axes, View } from "./view.ts";

/**
 * Shares the zoom, the selection and the crosshair between views, by data value or by label, in
 * the given directions. Returns a function that unlinks them.
 *
 * @example
 * import { link, mount } from "fairheat/dom";
 *
 * const requests = mount(document.querySelector("#requests")!, [[10, 20, 30]]);
 * const errors = mount(document.querySelector("#errors")!, [[0, 1, 5]]);
 * const unlink = link([requests, errors], "x");
 */
export function link(views: readonly View[], axes: Axes = "x"): () => void {
  check(Array.isArray(views), "link: the views", "an array", views);
  const originals = views.map(originalView);
  originals.forEach((view, i) =>
    check(partsOf.has(view), `link: views[${i}]`, "a mounted view", view),
  );
  checkName("link", axes, AXES);
  const shares = [axes.includes("x"), axes.includes("y")];
  const members = [...new Set(originals)];

  const spread = (from: View, name: (typeof REPORTED)[number]): void => {
    const area = partsOf.get(from)?.model.state.areas[name];
    for (const to of members) {
      const parts = to === from ? undefined : partsOf.get(to);
      if (!parts) continue;
      setArea(parts, name, (): Area | undefined => {
        // A view keeps its own zoom in a direction that is not shared.
        const own = name === "zoom" ? parts.model.state.areas.zoom : undefined;
        const [across, down] = shares.map((isShared, i) =>
          isShared ? area?.[i] && portable(area[i]) : own?.[i],
        );
        return across || down ? [across, down] : undefined;
      });
    }
  };

  for (const name of REPORTED) {
    const leader = members.find((view) => view.state[name]);
    if (leader) spread(leader, name);
  }
  for (const view of members) partsOf.get(view)?.links.add(shares);
  // A change that new data caused is not shared: the other views' data may still hold that region.
  const stops = members.flatMap((view) =>
    REPORTED.map((name) => view.on(name, (_, source) => source !== "data" && spread(view, name))),
  );
  return () => {
    for (const stop of stops.splice(0)) stop();
    for (const view of members) partsOf.get(view)?.links.delete(shares);
  };
}
