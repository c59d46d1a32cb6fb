import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { Heatmap } from "../../src/bindings/react.ts";
import { useBrowser } from "../dom/browser.ts";

const open = useBrowser(`
  import "./test/dom/in-page.js";
  import { createElement, StrictMode } from "react";
  import { hydrateRoot } from "react-dom/client";
  import { Heatmap } from "./src/bindings/react.ts";
  window.hydrateRoot = hydrateRoot;
  window.app = (props) => createElement(StrictMode, null, createElement(Heatmap, { style: { width: 400, height: 200 }, ...props }));
  window.defineElement = () => import("./src/bindings/element.ts");
`);

describe("<Heatmap>", () => {
  async function hydrated() {
    const markup = renderToString(
      createElement(Heatmap, { grid: [[1]], style: { width: 400, height: 200 } }),
    );
    const page = await open({ body: `<div id="app-root">${markup}</div>` });
    await page.evaluate(() => {
      window.props = {
        grid: counting(2, 1),
        ...PLAIN,
        onView: (view) => (window.view = view),
        onClick: (cell) => events.push(["old", cell.value]),
      };
      window.root = hydrateRoot(document.querySelector("#app-root"), app(props));
    });
    await page.waitForSelector("canvas");
    return page;
  }
  const levels = (page) => page.evaluate(() => painted().then(window.levels));

  test("it renders on a server, and hydrates under StrictMode into one heatmap", async () => {
    const page = await hydrated();
    expect(await levels(page)).toEqual([0, 1]);
    expect(await page.locator("canvas").count()).toBe(1);
  });

  test("it follows new props and handlers, and drops a removed option", async () => {
    const page = await hydrated();
    await page.evaluate(() =>
      root.render(
        app({
          ...props,
          grid: [[7, 9]],
          reverse: true,
          onClick: (cell) => events.push(["new", cell.value]),
        }),
      ),
    );
    await expect.poll(() => levels(page)).toEqual([248, 246]);
    await page.mouse.click(300, 100);
    expect(await page.evaluate(() => events)).toEqual([["new", 9]]);
    await page.evaluate(() => root.render(app(props)));
    await expect.poll(() => levels(page)).toEqual([0, 1]);
  });

  test("columns appended to its view outlive a render, and unmounting destroys the view", async () => {
    const page = await hydrated();
    await page.evaluate(() => [
      view.append([50]),
      root.render(app({ ...props, scale: { domain: [0, 256] }, className: "again" })),
    ]);
    await page.waitForSelector(".again");
    expect(await levels(page)).toEqual([1, 50]);
    expect(
      await page.evaluate(() => root.unmount() ?? [view, document.querySelector("canvas")]),
    ).toEqual([null, null]);
  });
});

describe("<fair-heatmap>", () => {
  const body = `<fair-heatmap id="map" style="width:400px;height:200px" grid="[[3,4]]" scale="modulo" palette="channel-red" options='{"bare":true}'></fair-heatmap>`;
  const after = (page, change) =>
    page.evaluate(`(async () => { ${change}; await painted(); return levels() })()`);

  test("it can be imported on a server", async () => {
    expect(Object.keys(await import("../../src/bindings/element.ts"))).toEqual(["FairHeatmap"]);
  });

  test("it paints from attributes, and follows attributes and properties", async () => {
    const page = await open({ body });
    expect(await after(page, "await defineElement()")).toEqual([3, 4]);
    expect(await after(page, 'map.setAttribute("scale", "linear")')).toEqual([0, 255]);
    expect(await after(page, "map.grid = [[9, 1, 5]]")).toEqual([255, 0, 128]);
    expect(await after(page, "map.grid[0][2] = 3; map.grid = map.grid")).toEqual([255, 0, 64]);
    expect(await after(page, "map.view.append([1])")).toEqual([0, 255]);
  });

  test("a property set before it is defined still counts, and events bubble", async () => {
    const page = await open({ body });
    expect(await after(page, "map.grid = [[8]]; await defineElement()")).toEqual([8]);
    await page.evaluate(() =>
      document.addEventListener("fairheat-click", ({ detail }) => events.push(detail.value)),
    );
    await page.mouse.click(100, 100);
    expect(await page.evaluate(() => events)).toEqual([8]);
  });

  test("removing it frees the view, and adding it again paints again", async () => {
    const page = await open({ body });
    await after(page, "await defineElement(); window.kept = map");
    expect(await page.evaluate(() => kept.remove() ?? painted().then(() => kept.innerHTML))).toBe(
      "",
    );
    expect(await after(page, "document.body.append(kept)")).toEqual([3, 4]);
  });

  test("a bad attribute is an error that names the cause", async () => {
    const page = await open({ body });
    await after(
      page,
      'await defineElement(); await painted(); map.setAttribute("options", "{"); map.setAttribute("palette", "magmaa")',
    );
    expect(page.errors.splice(0)).toEqual([
      expect.stringContaining("options attribute is not JSON"),
      expect.stringContaining('Did you mean "magma"?'),
    ]);
  });
});
