import { check, checkName } from "../error/check.ts";
import { AXES } from "./data/shared-options.ts";
import { originalView, partsOf, setArea } from "./mount.ts";
import { type Area, portable } from "./state/range.ts";
import { type AreaName, REPORTED } from "./state/panel-state.ts";
import type { Axes, View } from "./view.ts";

/**
 * Shares the zoom, the selection and the crosshair between views, by data value or by label, in
 * the given directions. Views that scroll do so together. Returns a function that unlinks them.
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

  let spreading: AreaName | undefined;
  const spread = (from: View, name: (typeof REPORTED)[number]): void => {
    const leader = partsOf.get(from);
    // A view that scrolls to show a linked crosshair must not move the view under the pointer.
    if (!leader || (spreading && name === "zoom")) return;
    const area = leader.model.state.originOf(name).areas[name];
    const outer = spreading;
    spreading = name;
    for (const to of members) {
      const parts = to === from ? undefined : partsOf.get(to);
      if (!parts) continue;
      const read = (): Area | undefined => {
        const [across, down] = shares.map((isShared, i) => {
          // A view keeps its own zoom in a direction that is not shared.
          if (!isShared) return name === "zoom" ? parts.model.state.areas.zoom?.[i] : undefined;
          return area?.[i] && { ...portable(area[i]), hiddenShare: leader.scroller.hiddenShare(i) };
        });
        return across || down ? [across, down] : undefined;
      };
      setArea(parts, name, read, { isFromLink: true });
    }
    spreading = outer;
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
  for (const view of members) {
    const { followers } = partsOf.get(view)!.scroller;
    const follower = (): void => spread(view, "zoom");
    followers.add(follower);
    stops.push(() => followers.delete(follower));
  }
  return () => {
    for (const stop of stops.splice(0)) stop();
    for (const view of members) partsOf.get(view)?.links.delete(shares);
  };
}
