import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { useBrowser } from "../dom/browser.ts";

const open = useBrowser();
const BUNDLE = readFileSync("dist/browser.js", "utf8");

test("the manual's HTML file, with its one script tag, shows a heatmap and asks for no more", async () => {
  const [, html] = /```html\n(<!doctype.*?)```/s.exec(readFileSync("docs/react.md", "utf8"));
  const page = await open({ html: "<!doctype html>" });
  const asked = [];
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    asked.push(pathname);
    const isPage = pathname === "/";
    const contentType = isPage ? "text/html" : "text/javascript";
    return route.fulfill({ contentType, body: isPage ? html : BUNDLE });
  });
  await page.goto("http://127.0.0.1/");
  await page.getByRole("img", { name: "2 rows by 2 columns" }).waitFor();
  expect((await page.locator("canvas").boundingBox()).height).toBe(300);
  expect(asked).toEqual(["/", "/browser.js"]);
});

test("it holds the core, the live view and the element, with the licences of what it copies", async () => {
  const namesIn = (path) => Object.keys(createRequire(import.meta.url)(path));
  expect(namesIn("../../dist/browser.js").sort()).toEqual(
    ["fairheat", "fairheat/dom", "fairheat/element"].flatMap(namesIn).sort(),
  );
  expect(BUNDLE).toMatch(/d3-format[^]*Copyright.*Mike Bostock/);
});
