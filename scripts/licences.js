import { readdirSync, readFileSync } from "node:fs";

/** A copy of another package's code must carry its licence. Each text is given once. */
export function licences(paths) {
  const folders = paths.flatMap(
    (path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
  const holders = new Map();
  for (const folder of new Set(folders)) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const text = readFileSync(`${folder}/${file}`, "utf8").trim();
    holders.set(text, [...(holders.get(text) ?? []), folder.split("node_modules/").at(-1)]);
  }
  return [...holders].map(([text, names]) => `/*! ${names.join(", ")}\n${text}\n*/\n`).join("");
}
