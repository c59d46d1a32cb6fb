import { beforeAll, describe, expect, test } from "vitest";
import { usePage } from "./browser.ts";

const open = usePage();

/** Each holds a box, whose style goes in place of the @. */
const LAYOUTS = {
  block: '<div class="box" style="@"></div>',
  grid: '<div style="display:grid"><div class="box" style="@"></div></div>',
  "a 1fr track beside text":
    '<div style="display:grid;grid-template-columns:60px 1fr"><p>Text</p><div class="box" style="@"></div></div>',
  "a grid beside tall text, in an app's frame":
    '<div style="display:flex;flex-direction:column;height:900px"><div style="flex:1"><div style="display:grid;grid-template-columns:60px 1fr"><p style="height:60px">Text</p><div class="box" style="@"></div></div></div></div>',
  "a flex row":
    '<div style="display:flex"><p>Text</p><div class="box" style="flex:1;@"></div></div>',
  "a flex row with no flex": '<div style="display:flex"><div class="box" style="@"></div></div>',
  "a block in a flex item":
    '<div style="display:flex"><div style="flex:1"><div class="box" style="@"></div></div></div>',
  "a flex column":
    '<div style="display:flex;flex-direction:column"><div class="box" style="@"></div></div>',
  "a centred flex column":
    '<div style="display:flex;flex-direction:column;align-items:center"><div class="box" style="@"></div></div>',
  "a centred grid":
    '<div style="display:grid;place-items:center"><div class="box" style="@"></div></div>',
  "a flex box of its own": '<div class="box" style="display:flex;@"></div>',
  "a float": '<div style="display:flow-root"><div class="box" style="float:left;@"></div></div>',
  "an inline block": '<div class="box" style="display:inline-block;@"></div>',
  "a table cell": '<table><tr><td>Text<td><div class="box" style="@"></div></table>',
  "a wide table's own cell":
    '<table style="width:100%"><tr><td class="box" style="padding:0;@"></table>',
  "a dialog": '<dialog open><div class="box" style="@"></div></dialog>',
  "a fieldset": '<fieldset><div class="box" style="@"></div></fieldset>',
  "a page that animates everything":
    '<style>.slow * { transition: all 9s !important }</style><div class="slow box" style="@"></div>',
  "flex: 1 in a column":
    '<div style="display:flex;flex-direction:column;@"><div class="box" style="flex:1"></div></div>',
  details: '<details open><summary>Text</summary><div class="box" style="@"></div></details>',
  "a right-to-left page": '<div dir="rtl"><div class="box" style="@"></div></div>',
  "a shadow root": '<div data-shadow><div class="box" style="@"></div></div>',
  "an iframe": '<iframe style="width:90%;height:900px"></iframe><div class="box" style="@"></div>',
};
const WINDOWS = [1200, 500, 1000];

describe.each([
  ["with no height", ""],
  ["with a height", "height:260px"],
])("%s", (_, style) => {
  /** For each window, each layout's measures. One page holds them all, since resizing is slow. */
  const seen = [];
  beforeAll(async () => {
    const page = await open(
      Object.values(LAYOUTS)
        .map((html) => `<section>${html.replace("@", style)}</section>`)
        .join(""),
    );
    await page.evaluate(() => {
      window.boxes = [...document.querySelectorAll("section")].map((section) => {
        const box = section.querySelector(".box");
        section.querySelector("[data-shadow]")?.attachShadow({ mode: "open" }).append(box);
        section.querySelector("iframe")?.contentDocument.body.append(box);
        views.push(mount(box, counting(30, 12), { title: "Load" }));
        const context = box.querySelector("canvas").getContext("2d");
        context.drawImage = new Proxy(context.drawImage, {
          apply: (...call) => (box.paints++, Reflect.apply(...call)),
        });
        return box;
      });
    });
    for (const width of WINDOWS) {
      await page.setViewportSize({ width, height: 700 });
      const measures = await page.evaluate(async () => {
        await painted().then(painted);
        for (const box of boxes) box.paints = 0;
        await painted();
        return boxes.map((box) => {
          const canvas = box.querySelector("canvas");
          const [inner, outer] = [canvas, box].map((each) => each.getBoundingClientRect());
          const [red, , , alpha] = canvas
            .getContext("2d")
            .getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data;
          return {
            width: inner.width,
            height: inner.height,
            isPainted: alpha === 255 && red < 200,
            fillsBox:
              Math.abs(inner.width - outer.width) < 1 && Math.abs(inner.height - outer.height) < 1,
            isInWindow:
              inner.left >= 0 && inner.right <= box.ownerDocument.documentElement.clientWidth,
            paintsAtRest: box.paints,
          };
        });
      });
      seen.push(measures);
    }
  });

  test.each(Object.keys(LAYOUTS).map((name, i) => [name, i]))(
    "in %s it is there, fits, follows the window and rests",
    (_name, i) => {
      const [wide, narrow, again] = seen.map((measures) => measures[i]);
      for (const { width, height, ...facts } of [wide, narrow, again]) {
        expect(facts).toEqual({
          isPainted: true,
          fillsBox: true,
          isInWindow: true,
          paintsAtRest: 0,
        });
        expect(width).toBeGreaterThan(380);
        expect(style ? height === 260 : height > 150, `a height of ${height}`).toBe(true);
      }
      expect(Math.min(wide.width, again.width)).toBeGreaterThan(narrow.width + 100);
    },
  );
});

test.each([
  ["flex: 1", "display:flex;flex-direction:column", '<div id="box" style="flex:1"></div>'],
  ["a 1fr row", "display:grid;grid-template-rows:auto 1fr", '<div id="box"></div>'],
  [
    "all of a 1fr row",
    "display:grid;grid-template-rows:auto 1fr",
    '<div><div id="box" style="height:100%"></div></div>',
  ],
])("as %s of a panel it takes what the header leaves, down and up", async (_, layout, box) => {
  const page = await open(
    `<div id="panel" style="${layout};height:400px"><div style="height:40px"></div>${box}</div>`,
  );
  const heights = await page.evaluate(async () => {
    display({ bare: false });
    const found = [];
    for (const height of [400, 150, 900]) {
      panel.style.height = `${height}px`;
      found.push(await painted().then(() => pixels().height));
    }
    return found;
  });
  expect(heights).toEqual([360, 110, 860]);
});

// At 400 px, this bare grid would take 200.
test.each([
  ["min-height:300px", 300],
  ["min-height:100px", 200],
  ["max-height:120px", 120],
  ["max-height:900px", 200],
  ["max-height:120px;padding:10px;border:1px solid", 120],
  ["max-height:120px;padding:10px 0;box-sizing:border-box", 100],
  ["max-height:120px;display:flex;flex-direction:column", 120],
  ["max-height:120px;display:grid", 120],
])("under %s it is %i px high", async (style, height) => {
  const page = await open(`<div id="box" style="width:400px;${style}"></div>`);
  const heights = await page.evaluate(async () => {
    display();
    return [pixels().height, await painted().then(() => pixels().height)];
  });
  expect(heights).toEqual([height, height]);
});

test("it follows limits that change, and a panel that squeezes it", async () => {
  const page = await open(
    '<div id="panel" style="display:flex;flex-direction:column;width:400px"><div id="box" style="min-height:0"></div></div>',
  );
  const heights = await page.evaluate(async () => {
    display();
    const found = [];
    for (const [{ style }, limit] of [
      [box, "90px"],
      [box, "150px"],
      [box, ""],
      [panel, "80px"],
    ]) {
      style.maxHeight = limit;
      found.push(await painted().then(() => pixels().height));
    }
    return found;
  });
  expect(heights).toEqual([90, 150, 200, 80]);
});

test("with no height it is painted once", async () => {
  const page = await open('<div id="box" style="width:400px"></div>');
  const calls = await page.evaluate(async () => {
    let count = 0;
    display({ bare: false, cellLabels: () => (count++, "") });
    count = 0;
    return painted().then(() => count);
  });
  expect(calls).toBe(0);
});

test("where its height would bring a scrollbar, and that a lower picture, it comes to rest", async () => {
  // Headless browsers hide scrollbars, so this one is made by hand.
  const page = await open('<div id="box" style="width:400px;box-sizing:border-box"></div>');
  const widths = await page.evaluate(async () => {
    display();
    const found = [];
    for (let i = 0; i < 12; i++) {
      box.style.paddingRight = box.offsetHeight > 195 ? "15px" : "0";
      found.push(await new Promise(requestAnimationFrame).then(() => pixels().width));
    }
    return found.slice(4);
  });
  expect(new Set(widths)).toEqual(new Set([385]));
});

test("measuring does not move a page that is scrolled to its end", async () => {
  const page = await open(
    '<div id="pane" style="display:grid;height:300px;width:800px;overflow:auto"><p style="height:250px"></p><div><div id="box"></div></div></div>',
  );
  const scrolled = await page.evaluate(async () => {
    display();
    await painted();
    pane.scrollTop = 300;
    pane.style.width = "790px";
    return painted().then(() => pane.scrollTop);
  });
  expect(scrolled).toBe(300);
});
