import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { entryPoints, isValue, typesUsedBy } from "../scripts/reference/declarations.js";
import { ownMembers, pageOf, referencePages } from "../scripts/reference/pages.js";

const entries = entryPoints();
const exported = new Set(entries.flatMap(({ exports }) => [...exports.values()]));
const read = (page) => readFileSync(`docs/reference/${page}`, "utf8");

describe.each(entries)("in $name", (entry) => {
  const all = [...entry.exports.values()];

  test("every name that it exports has an entry in the reference", async () => {
    const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
    const module = await import(resolve(exports[entry.name.replace("fairheat", ".")].default));
    const headings = read(pageOf(entry)).match(/(?<=^### ).*/gm);
    const names = [...Object.keys(module), ...entry.exports.keys()];
    expect(names.filter((name) => !headings.includes(name))).toEqual([]);
  });

  test("every type in a public signature is exported", () => {
    const hidden = all.flatMap((user) =>
      typesUsedBy(user)
        .filter((type) => !exported.has(type))
        .map((type) => `${user.name} uses ${type.name} of ${type.module.path}`),
    );
    expect(hidden).toEqual([]);
  });

  test("every export and every key has a doc comment, and every function an example", () => {
    const lacking = all.flatMap((declared) => {
      const comments = declared.declarations.map(({ comment }) => comment).join("");
      const keys = ownMembers(declared).filter(({ comment }) => !comment);
      return [
        ...(comments ? [] : [declared.name]),
        ...(isValue(declared) && !comments.includes("@example")
          ? [`an example of ${declared.name}`]
          : []),
        ...keys.map(({ member }) => `${declared.name}.${member.key?.name}`),
      ];
    });
    expect(lacking).toEqual([]);
  });
});

test("the reference is what `npm run reference` makes of the source", async () => {
  const saved = new Map(readdirSync("docs/reference").map((page) => [page, read(page)]));
  const made = await referencePages(entries);
  expect(
    [...new Set([...saved.keys(), ...made.keys()])].filter(
      (page) => saved.get(page) !== made.get(page),
    ),
  ).toEqual([]);
});
