import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** A folder may import from the rows below its own. */
const LAYERS = [
  ["cli"],
  ["bindings"],
  ["node", "dom"],
  ["read", "sql", "png"],
  ["render", "contour"],
  ["figure"],
  ["shape", "colormap"],
  ["grid"],
  ["color", "scale"],
  ["text", "time"],
  ["kernel"],
  ["numeric"],
  ["error", "memo"],
];
const rowOf = (folder) => LAYERS.findIndex((row) => row.includes(folder));

const folders = readdirSync(new URL("../src", import.meta.url)).filter(
  (name) => !name.includes("."),
);

test.each(folders)("src/%s imports only from below", (folder) => {
  const root = new URL(`../src/${folder}/`, import.meta.url);
  const files = readdirSync(root, { recursive: true }).filter((name) =>
    /(?<!generated)\.ts$/.test(name),
  );
  const wrong = files.flatMap((name) => {
    const file = new URL(name, root);
    const paths = readFileSync(file, "utf8").match(/(?<=from "|import\(")[^"]+/g) ?? [];
    return paths
      .filter((path) => {
        if (!path.startsWith("."))
          return path.startsWith("node:") && !["cli", "node"].includes(folder);
        const [target] = new URL(path, file).pathname.split("/src/").at(-1).split("/");
        // The bundle for a script tag gathers entry points, the top one among them.
        if (target === "index.ts") return folder !== "bindings";
        return target !== folder && rowOf(target) <= rowOf(folder);
      })
      .map((path) => `${name}: ${path}`);
  });
  expect([rowOf(folder) >= 0, wrong]).toEqual([true, []]);
});
