// @vitest-environment jsdom
import { act, createElement, StrictMode, version } from "react";
import { createRoot } from "react-dom/client";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import "../../src/bindings/element.ts";
import { Heatmap } from "../../src/bindings/react.ts";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const find = (selector) => document.querySelector(selector);
const GRID = [
  [1, 2, 3],
  [4, 5, 6],
];

let root, logged;
const render = (props) =>
  act(async () => root.render(createElement(StrictMode, null, createElement(Heatmap, props))));

beforeEach(() => {
  root = createRoot(document.body.appendChild(document.createElement("div")));
  logged = vi.spyOn(console, "error");
});
afterEach(async () => {
  await act(async () => root.unmount());
  document.body.replaceChildren();
  if (logged.mock.calls.length > 0) throw new Error(`Logged: ${logged.mock.calls.join("\n")}`);
});

describe(`under jsdom, on React ${version}`, () => {
  test("a heatmap is there for a screen reader, and follows its grid", async () => {
    await render({ grid: GRID, title: "Load", scale: "log" });
    expect(find("[role=application]").getAttribute("aria-label")).toBe("Load");
    expect(find("[role=img]").getAttribute("aria-label")).toContain("2 rows by 3 columns");
    await render({ grid: [[1]] });
    expect(find("[role=img]").getAttribute("aria-label")).toContain("1 row by 1 column");
  });

  test("id, data-* and aria-* go to the element, which a label makes a group", async () => {
    await render({ grid: GRID, id: "load", "data-testid": "map", "aria-label": "Load" });
    expect(find("#load[data-testid=map][aria-label=Load][role=group] canvas")).not.toBeNull();
  });

  test("controlled props reach the view", async () => {
    let view;
    const onView = (given) => (view = given);
    await render({
      grid: GRID,
      onView,
      viewport: { columns: [1, 3] },
      selection: { rows: [1, 2] },
    });
    expect(view.state).toMatchObject({
      zoom: { columns: [1, 3], rows: [0, 2] },
      brush: { columns: [0, 3], rows: [1, 2] },
    });
  });

  test("the placeholder speaks the words that it is given", async () => {
    await render({ locale: "de", messages: { loading: "Lädt…" } });
    expect(find("[role=status]").textContent).toBe("Lädt…");
  });

  test.each([
    [{ grid: [[1, "<b>x"]] }, '"<b>x" is not a number'],
    [{ grid: GRID, palete: "magma" }, 'Did you mean "palette"?'],
    [{ grid: GRID, selection: { columns: [2, "3"] } }, "columns"],
  ])("with no onError, %j shows its message and throws nothing", async (props, message) => {
    await render(props);
    expect(find(".fairheat-notice[role=alert]").textContent).toContain(message);
  });

  test("the element works too", async () => {
    document.body.insertAdjacentHTML("beforeend", '<fair-heatmap grid="[[1, 2]]"></fair-heatmap>');
    await Promise.resolve();
    expect(find("[role=img]").getAttribute("aria-label")).toContain("1 row by 2 columns");
  });
});
