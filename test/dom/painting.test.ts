import { describe, expect, test } from "vitest";
import { toPixels } from "../../src/index.ts";
import { gridOf, pixelAt, reds, runLengths, seeded } from "../grids.js";
import { decodePng, differingPixels, rasterizeSvg, textsOf } from "../pictures.js";
import { bundle, canvasPixels, show, useBrowser } from "./browser.ts";

const open = useBrowser();
const FIGURE = { bare: false };
const canvasSize = (page) =>
  page.evaluate(() => painted().then(() => [pixels().width, pixels().height]));
const corner = async (page) => pixelAt(await canvasPixels(page), 0, 0);

const random = seeded(5);
const noise = {
  width: 300,
  height: 90,
  values: Array.from({ length: 27_000 }, () => (random() < 0.05 ? null : 1e5 * random() ** 4)),
};

describe("pixels", () => {
  test.each(["linear", "log", "quantile"])(
    "a bare %s picture equals the server's",
    async (scale) => {
      const page = await open();
      await page.evaluate(
        (given) => void mount(box, given.noise, { bare: true, scale: given.scale }),
        { noise, scale },
      );
      expect(
        differingPixels(
          await canvasPixels(page),
          toPixels(noise, { scale, width: 400, height: 200 }),
        ),
      ).toBe(0);
    },
  );

  test("the picture is the same where a content policy forbids WebAssembly and inline styles", async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'">`;
    const script =
      bundle(`import "./test/dom/in-page.js"; box.style.cssText = "width:100px;height:40px";
      try { new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)) } catch { window.isForbidden = true }
      mount(box, ${JSON.stringify(noise)}, { bare: true, scale: "log" })`);
    const page = await open({
      html: `<!doctype html>${policy}<div id="box"></div><script>${script}</script>`,
    });
    expect(await page.evaluate(() => window.isForbidden)).toBe(true);
    expect(
      differingPixels(
        await canvasPixels(page),
        toPixels(noise, { scale: "log", width: 100, height: 40 }),
      ),
    ).toBe(0);
  });

  test("draw works on an OffscreenCanvas in a worker", async () => {
    const source = bundle(`import { draw } from "./src/index.ts";
      onmessage = ({ data }) => {
        const context = new OffscreenCanvas(300, 90).getContext("2d");
        draw(context, data, { title: "With text" });
        context.clearRect(0, 0, 300, 90);
        draw(context, data, { bare: true });
        postMessage([...context.getImageData(0, 0, 300, 90).data]);
      }`);
    const page = await open();
    const data = await page.evaluate(
      (given) => {
        const worker = new Worker(URL.createObjectURL(new Blob([given.source])));
        worker.postMessage(given.noise);
        return new Promise((resolve) => (worker.onmessage = (event) => resolve(event.data)));
      },
      { source, noise },
    );
    expect(data).toEqual([...toPixels(noise).data]);
  });

  test.each([1, 1.25, 2])(
    "7 columns in 100 px at ratio %d reach the screen with no blended pixel",
    async (deviceScaleFactor) => {
      const page = await open({
        deviceScaleFactor,
        body: '<div id="box" style="width:100px;height:8px"></div>',
      });
      await page.evaluate(() => void display({}, [[10, 40, 70, 100, 130, 160, 190]]));
      const row = reds(decodePng(await page.locator("#box").screenshot())).slice(
        0,
        100 * deviceScaleFactor,
      );
      expect([...new Set(row)]).toEqual([10, 40, 70, 100, 130, 160, 190]);
      expect(Math.max(...runLengths(row)) - Math.min(...runLengths(row))).toBeLessThanOrEqual(1);
    },
  );
});

describe("size", () => {
  test("it follows its container up and down", async () => {
    const page = await open();
    await show(page);
    for (const size of [
      [640, 333],
      [120, 50],
    ]) {
      await page.evaluate(
        ([width, height]) => (box.style.cssText = `width:${width}px;height:${height}px`),
        size,
      );
      expect(await canvasSize(page)).toEqual(size);
    }
  });

  test("it is redrawn sharp each time the pixel ratio changes", async () => {
    const page = await open();
    await show(page);
    const session = await page.context().newCDPSession(page);
    for (const [i, ratio] of [2, 1.25].entries()) {
      await session.send("Emulation.setDeviceMetricsOverride", {
        width: 800 + i,
        height: 700,
        deviceScaleFactor: ratio,
        mobile: false,
      });
      await expect.poll(() => canvasSize(page)).toEqual([400 * ratio, 200 * ratio]);
    }
  });

  test.each(["display:none", "width:0;height:0", "width:300px;height:0"])(
    "in a container with %s it waits quietly",
    async (style) => {
      const page = await open({ body: `<div id="box" style="${style}"></div>` });
      await show(page, FIGURE);
      expect(
        await page.evaluate(() =>
          painted().then(() => document.querySelector("canvas").offsetHeight),
        ),
      ).toBe(0);
      await page.evaluate(() => (box.style.cssText = "width:300px;height:150px"));
      expect(await canvasSize(page)).toEqual([300, 150]);
    },
  );

  test("mounted outside the page, it paints once it joins", async () => {
    const page = await open({
      body: '<div id="box" style="width:20px;height:10px;--hot:#070000"></div>',
    });
    await page.evaluate(async () => {
      const holder = Object.assign(document.createElement("div"), { style: "height:100%" });
      mount(holder, [[1]], { bare: true, palette: ["var(--hot)", "red"] });
      await painted();
      box.append(holder);
    });
    expect(await corner(page)).toEqual([7, 0, 0, 255]);
  });

  test("a container with no height gets the one that suits the grid, and shrinks again", async () => {
    const page = await open({ body: '<div id="box" style="width:400px"></div>' });
    await show(page);
    expect(await canvasSize(page)).toEqual([400, 200]);
    await page.evaluate(() => (box.style.width = "200px"));
    expect(await canvasSize(page)).toEqual([200, 100]);
    expect(await page.evaluate(() => box.offsetHeight)).toBe(100);
  });

  test.each(["display:flex", "display:grid;grid-template-columns:1fr"])(
    "as an item of %s it shrinks with its parent",
    async (layout) => {
      const page = await open({
        body: `<div id="outer" style="${layout};width:600px"><div id="box" style="flex:1"></div></div>`,
      });
      await show(page);
      await page.evaluate(() => painted().then(() => (outer.style.width = "300px")));
      expect(await canvasSize(page)).toEqual([300, 150]);
    },
  );

  test.each([
    [1, 1],
    [1, 3],
    [3, 1],
  ])("a grid of %d x %d fills it", async (width, height) => {
    const page = await open();
    await page.evaluate((size) => void display({}, counting(...size)), [width, height]);
    const expected = toPixels(
      gridOf(width, height, (x, y, i) => i),
      { scale: "modulo", palette: "channel-red", width: 400, height: 200 },
    );
    expect(differingPixels(await canvasPixels(page), expected)).toBe(0);
  });
});

describe("colours", () => {
  test("it follows light and dark mode", async () => {
    const page = await open({ colorScheme: "light" });
    await show(page, FIGURE);
    expect(await corner(page)).toEqual([255, 255, 255, 255]);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await corner(page)).toEqual([20, 23, 29, 255]);
  });

  test("it takes the background of the page, and follows a class that changes it", async () => {
    const style = "<style>body { background: #fafafa } .night body { background: #000010 }</style>";
    const page = await open({
      colorScheme: "dark",
      body: `${style}<div id="box" style="width:400px;height:200px"></div>`,
    });
    await show(page, FIGURE);
    expect(await corner(page)).toEqual([250, 250, 250, 255]);
    await page.evaluate(() => (document.documentElement.className = "night"));
    expect(await corner(page)).toEqual([0, 0, 16, 255]);
    await page.evaluate(() => box.style.setProperty("--fairheat-background", "#123456"));
    expect(await corner(page)).toEqual([0x12, 0x34, 0x56, 255]);
  });

  test("a palette of a CSS variable and an oklch colour is resolved, and follows the variable", async () => {
    const page = await open({
      body: '<div id="box" style="width:2px;height:2px;--accent:#0a141e"></div>',
    });
    // CSS Color 4 gives these coordinates for sRGB red.
    await page.evaluate(
      () =>
        void mount(box, [[0, 1]], {
          bare: true,
          palette: ["var(--nothing, var(--accent))", "oklch(62.796% 0.25768 29.234)"],
        }),
    );
    expect([...(await canvasPixels(page)).data.slice(0, 8)]).toEqual([
      10, 20, 30, 255, 255, 0, 0, 255,
    ]);
    await page.evaluate(() => box.style.setProperty("--accent", "lime"));
    expect(await corner(page)).toEqual([0, 255, 0, 255]);
  });

  test("a variable that is not set is an error that names it, and leaves nothing behind", async () => {
    const page = await open();
    await expect(show(page, { missing: "var(--unset)" })).rejects.toThrow(
      'cannot resolve the colour "var(--unset)"',
    );
    expect(await page.innerHTML("#box")).toBe("");
  });
});

describe("export", () => {
  test("PNG and SVG show what the view shows", async () => {
    const page = await open();
    await show(page);
    const { png, svg, image } = await page.evaluate(async () => {
      view.zoom({ columns: [2, 5], rows: [1, 3] });
      const shapes = view.toSVG();
      view.update(undefined, { svgCells: "image" });
      return {
        svg: shapes,
        image: view.toSVG(),
        png: [...new Uint8Array(await (await view.toPNG()).arrayBuffer())],
      };
    });
    const expected = toPixels(
      [
        [12, 13, 14],
        [22, 23, 24],
      ],
      { scale: "modulo", palette: "channel-red", width: 400, height: 200 },
    );
    for (const picture of [decodePng(png), rasterizeSvg(svg), rasterizeSvg(image)])
      expect(differingPixels(picture, expected)).toBe(0);
  });

  test("an exported figure has its title and labels", async () => {
    const page = await open();
    await show(page, { ...FIGURE, title: "Load" });
    expect(textsOf(await page.evaluate(() => view.toSVG()))).toEqual(
      expect.arrayContaining(["Load", "200"]),
    );
  });
});
