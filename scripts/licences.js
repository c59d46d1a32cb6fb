import { readdirSync, readFileSync } from "node:fs";

/**
 * The licences of the packages that these bundled files come from, as comments to add to the bundle.
 * Packages that have the same text share one comment.
 */
export function licences(paths) {
  const folders = paths.flatMap(
    (path) => path.replaceAll("\\", "/").match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const holders = new Map();
  for (const folder of new Set(folders)) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file, so it cannot be bundled.`);
    const text = readFileSync(`${folder}/${file}`, "utf8").trim();
    holders.set(text, [...(holders.get(text) ?? []), folder.split("node_modules/").at(-1)]);
  }
  return [...holders].map(([text, names]) => `/*! ${names.join(", ")}\n${text}\n*/\n`).join("");
}
