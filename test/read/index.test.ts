import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const root = new URL("../../src/read/", import.meta.url);
const files = readdirSync(root, { recursive: true }).filter((name) => name.endsWith(".ts"));

test("the reader's modules import each other one way, types included", () => {
  const importsOf = (url) =>
    (readFileSync(new URL(url), "utf8").match(/(?<=from "|import\(")\.[^"]+/g) ?? [])
      .map((path) => new URL(path, url).href)
      .filter((each) => each.startsWith(root.href));
  let left = files.map((name) => new URL(name, root).href);
  for (let count = Infinity; left.length < count;) {
    count = left.length;
    left = left.filter((url, _, all) => importsOf(url).some((each) => all.includes(each)));
  }
  expect(left).toEqual([]);
});
