import { check, isRecord, refuse } from "../error/check.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import * as rule from "../error/rules.ts";
import { exportPNG, exportSVG } from "./export.ts";
import { makeParts, type ViewParts } from "./parts.ts";
import type { Area } from "./state/range.ts";
import { readCursor, readRegion } from "./state/read-area.ts";
import type { ViewAxes, REPORTED } from "./state/panel-state.ts";
import type { HeatmapData, MountOptions, Region, RegionInput, View } from "./view.ts";
import { wire } from "./wire.ts";

/** The parts of each view that is alive. A destroyed view is removed, so that it holds no memory. */
export const partsOf = new WeakMap<View, ViewParts>();

/** Each view by its `destroy` function, which a proxy of the view hands out unchanged. */
const originals = new WeakMap<View["destroy"], View>();

/** The view itself, given it or a proxy of it, as Vue's `ref` and Svelte's `$state` make. */
export function originalView(view: View): View {
  return originals.get(view?.destroy) ?? view;
}

/**
 * Shows a live, interactive heatmap that fills `element`. If the element has no height of its
 * own, the heatmap takes the height that suits the grid. A source is asked for what is in view.
 *
 * @example
 * import { mount } from "fairheat/dom";
 *
 * const view = mount(document.body, [[1, 20], [300, 4000]], { scale: "log" });
 * view.on("click", ({ value }) => console.log(value));
 */
export function mount(element: Element, data: HeatmapData, options: MountOptions = {}): View {
  check(element?.nodeType === 1, "mount: the first argument", "an element", element);
  check(isRecord(options), "mount: the options", "an object", options);
  const parts = makeParts(element);
  try {
    // To `update`, undefined would mean "keep the data". Null gets the error that missing data should.
    parts.model.update(data ?? (null as never), options);
    wire(parts);
    parts.painter.paint();
  } catch (error) {
    parts.lifetime.end();
    throw error;
  }
  const view = makeView();
  partsOf.set(view, parts);
  originals.set(view.destroy, view);
  return view;
}

/** Changes a view's zoom, selection or crosshair for a program, unless it is the view's own change coming back. */
export function setArea(
  { model, painter, scroller }: ViewParts,
  name: (typeof REPORTED)[number],
  read: (viewAxes: ViewAxes) => Area | undefined,
  { panel = 0, isFromLink = false } = {},
): void {
  if (model.events.isEcho(name)) return;
  painter.attempt(() => model.refresh());
  const { panels } = model.state;
  rule.whole(0, panels.length - 1)(`${name}: panel`, panel);
  const area = read(panels[panel].viewAxes);
  if (model.scrolls && name === "zoom") return scroller.show(area);
  model.state.set(name, area, "api", { panel });
  // A linked view's pointer may be on a cell that is partly hidden in both, and they should stay aligned.
  if (model.scrolls && name === "cursor" && area) scroller.reveal(area, "api", isFromLink);
}

/** A region by its values where JSON can hold them. Its cells are left out, since `zoom` would prefer those. */
function byValues({ columns, rows, x, y, panel }: Region): RegionInput {
  return {
    ...(x?.every(Number.isFinite) ? { x } : { columns }),
    ...(y?.every(Number.isFinite) ? { y } : { rows }),
    ...(panel !== undefined && { panel }),
  };
}

function makeView(): View {
  const live = (): ViewParts => {
    const parts = partsOf.get(view);
    if (!parts) throw new FairheatError("option", "This view has been destroyed.");
    return parts;
  };
  const setGiven = <Given extends { panel?: number }>(
    name: (typeof REPORTED)[number],
    given: Given | null | undefined,
    read: (given: Given, viewAxes: ViewAxes) => Area,
  ): void =>
    setArea(live(), name, (viewAxes) => (given == null ? undefined : read(given, viewAxes)), {
      panel: given?.panel,
    });
  const view: View = {
    get state() {
      const { model, painter } = live();
      painter.attempt(() => model.refresh());
      const { state, colorRange = null } = model;
      const zoom = state.detail("zoom");
      return {
        zoom: zoom && byValues(zoom),
        brush: state.detail("brush"),
        cursor: state.detail("cursor"),
        colorRange,
      };
    },
    update(data, options = {}) {
      const { model } = live();
      check(isRecord(options), "update: the options", "an object", options);
      model.update(data, options);
    },
    patch: (block, at) =>
      live().model.edit("patch", (buffer, validate) => buffer.patch(block, at, validate)),
    append: (columns, options = {}) =>
      live().model.edit("append", (buffer, validate) => buffer.append(columns, options, validate)),
    zoom: (region) => setGiven("zoom", region, (given, axes) => readRegion("zoom", given, axes)),
    brush: (region) => setGiven("brush", region, (given, axes) => readRegion("brush", given, axes)),
    cursor: (at) => setGiven("cursor", at, readCursor),
    colorRange(range) {
      const { model } = live();
      if (model.events.isEcho("colorRange")) return;
      if (range == null) return model.narrow(undefined, "api");
      const isRange =
        Array.isArray(range) &&
        range.length === 2 &&
        range.every(Number.isFinite) &&
        range[0] < range[1];
      check(isRange, "colorRange", "null, or [low, high] with low below high", range);
      if (!model.canNarrow) {
        refuse(
          "colorRange",
          "these colours have no range to change. They are categories, or their scale has edges or a period of its own, or is fitted per row, column or panel.",
        );
      }
      model.narrow([range[0], range[1]], "api");
    },
    reload: () => live().model.remote?.reload(),
    on: (name, listener) => live().model.events.on(name, listener),
    toSVG: () => exportSVG(live()),
    toPNG: async () => exportPNG(live()),
    destroy() {
      partsOf.get(view)?.lifetime.end();
      partsOf.delete(view);
    },
  };
  return view;
}
