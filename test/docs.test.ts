import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, "utf8");
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(tsx?|js)\n(.*?)^```/gms)].map(([, language, code], i) => ({
    name: `${page.replace(/\W/g, "-")}-${i + 1}.${language === "js" ? "ts" : language}`,
    code,
  })),
);

/** What a snippet may use without saying where it came from. */
const GIVEN = `declare const grid: import("fairheat").Grid; declare const element: HTMLElement;`;

test("the code type-checks", () => {
  // Inside the package, so that its name resolves to itself.
  const folder = "out/docs-code";
  mkdirSync(folder, { recursive: true });
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const { name, code } of blocks) writeFileSync(join(folder, name), code);
  writeFileSync(join(folder, "given.d.ts"), GIVEN);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    jsx: "react-jsx",
    types: ["node"],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { status, stdout } = spawnSync(process.execPath, [
    "node_modules/typescript/bin/tsc",
    "-p",
    folder,
  ]);
  expect([String(stdout), status]).toEqual(["", 0]);
});

/** A line such as `scale(5); // 4`, or `scale(5); // 4: and why`. */
const CLAIM = /^(?!const )(.+); \/\/ (.+)$/gm;

test.each(blocks.filter(({ code }) => code.match(CLAIM)))(
  "the results in $name are true",
  ({ code }) => {
    const printing = code.replace(
      CLAIM,
      `console.log(inspect($1, { breakLength: Infinity, compact: true }));`,
    );
    const script = transformSync(`import { inspect } from "node:util";${printing}`, {
      loader: "ts",
    }).code;
    const output = execFileSync(process.execPath, ["--input-type=module", "--eval", script]);
    const plain = (text) => text.replace(/(?<=Array)\(\d+\)|['"\s]/g, "");
    expect(String(output).trim().split("\n").map(plain)).toEqual(
      [...code.matchAll(CLAIM)].map(([, , claim]) => plain(claim.replace(/: [a-zA-Z]+[ ,].*/, ""))),
    );
  },
);

test.each(pages)("the links in %s lead somewhere", (page) => {
  const anchors = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  const links = read(page).match(/(?<=\]\()(?!https:)[^) ]+(?=\))/g) ?? [];
  const broken = links.filter((link) => {
    const [file, anchor] = link.split("#");
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchors(path).includes(anchor));
  });
  expect(broken).toEqual([]);
});
