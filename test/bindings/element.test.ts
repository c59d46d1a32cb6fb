import { expect, test } from "vitest";
import { useBrowser } from "../dom/browser.ts";

const open = useBrowser(`
  import "./test/dom/in-page.js";
  window.defineElement = () => import("./src/bindings/element.ts");
`);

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
  expect(await page.evaluate(() => kept.remove() ?? painted().then(() => kept.innerHTML))).toBe("");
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

test("it hides as any element does: by attribute, by a rule, and by a rule in a layer", async () => {
  const style =
    "<style>.gone { display: none } @layer tools { .layered { display: none } }</style>";
  const page = await open({ body: style + body });
  await after(page, "await defineElement()");
  for (const hide of ["hidden = true", 'className = "gone"', 'className = "layered"']) {
    await page.evaluate(`map.${hide}`);
    expect(await page.locator("canvas").isVisible(), hide).toBe(false);
    await page.evaluate('map.hidden = false; map.className = ""');
    expect(await page.locator("canvas").isVisible(), hide).toBe(true);
  }
  expect(await page.locator("#map").getAttribute("style")).toBe("width:400px;height:200px");
});

test("hidden at first and shown later, it is a block that its picture fills", async () => {
  const page = await open({ body: body.replace("id=", "hidden id=") });
  await page.evaluate(() => defineElement().then(painted));
  expect(await after(page, "map.hidden = false")).toEqual([3, 4]);
  expect(await page.locator("canvas").boundingBox()).toEqual({
    x: 0,
    y: 0,
    width: 400,
    height: 200,
  });
});

test("a deep clone has one canvas, and it is painted", async () => {
  const page = await open({ body });
  await after(page, "await defineElement()");
  expect(await after(page, "map.replaceWith(map.cloneNode(true))")).toEqual([3, 4]);
  expect(await page.locator("canvas").count()).toBe(1);
});

test("it takes a source, and says when that is loading", async () => {
  const page = await open({ body });
  await page.evaluate(async () => {
    await defineElement();
    map.addEventListener("fairheat-loading", ({ detail }) => events.push(detail));
    map.grid = async () => ({ width: 2, height: 1, values: [20, 30] });
  });
  await expect.poll(() => after(page, "")).toEqual([20, 30]);
  expect(await page.evaluate(() => events)).toEqual([true, false]);
});

test("it scrolls by attribute or property, and its labels are clickable only for a listener", async () => {
  const page = await open({
    body: '<fair-heatmap id="map" style="height:300px" scroll></fair-heatmap>',
  });
  const look = (change) =>
    page.evaluate(`(async () => { ${change}; await painted();
      return [".fairheat-scroller", ".fairheat-label", "[tabindex='0']"].map((each) => map.querySelectorAll(each).length) })()`);
  expect(await look("await defineElement(); map.grid = table()")).toEqual([1, 0, 1]);
  const listen =
    'map.addEventListener("fairheat-labelClick", ({ detail }) => events.push(detail.label), { once: true })';
  expect(await look(listen)).toEqual([1, 2, 1]);
  expect(await look('map.querySelector(".fairheat-label").click()')).toEqual([1, 0, 1]);
  expect(await page.evaluate(() => events)).toEqual(["r0"]);
  expect(await look('map.toggleAttribute("clickable-labels"); map.scroll = false')).toEqual([
    0, 2, 1,
  ]);
  expect(await look('map.setAttribute("interactive", "false")')).toEqual([0, 0, 0]);
});

test("it takes panels", async () => {
  const page = await open({ body });
  expect(
    await after(page, "await defineElement(); map.grid = { panels: [[[7]], [[9]]], columns: 2 }"),
  ).toEqual([7, 0, 9]);
});
