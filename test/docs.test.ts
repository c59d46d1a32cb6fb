import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { parseAst } from "rolldown/parseAst";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { useBrowser } from "./dom/browser.ts";

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "CHANGELOG.md",
  ...readdirSync("docs", { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(page, "utf8");
const blocks = pages.flatMap((page) =>
  [...read(page).matchAll(/^```(tsx?|js)\n(.*?)^```/gms)].map(([, language, code], i) => ({
    name: `${page.replace(/\W/g, "-")}-${i + 1}.${language === "js" ? "ts" : language}`,
    code,
    isReference: page.startsWith("docs/reference"),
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

/** The comment after `scale(5); // 4`, or `scale(5); // 4: and why`. A long one goes on the next line. */
const CLAIM = /^(?: |\n(?=\/\/ (?:\w+Array )?[[{"\d]))\/\/ (.+)/;

/** The expressions whose results some code states, from the last to the first. */
function claimsIn(code) {
  return parseAst(code, { lang: "tsx" })
    .body.filter(({ type, end }) => type === "ExpressionStatement" && CLAIM.test(code.slice(end)))
    .map(({ expression, start, end }) => {
      const shown = code.startsWith("console.log(", start) ? expression.arguments[0] : expression;
      const result = CLAIM.exec(code.slice(end))[1].replace(/: [a-zA-Z]+[ ,].*/, "");
      return { start, end, expression: code.slice(shown.start, shown.end), result };
    })
    .reverse();
}

const needsPage = ({ code }) =>
  /from "fairheat\/(dom|react)"|document\.|OffscreenCanvas/.test(code);
/** One that only declares what it uses cannot be run. */
const isRunnable = ({ code }) => !/^declare /m.test(code);
const RUN_FOLDER = "out/docs-run";
afterAll(() => rmSync(RUN_FOLDER, { recursive: true, force: true }));

test.each(
  blocks.filter(
    (block) =>
      !needsPage(block) &&
      isRunnable(block) &&
      (block.isReference || claimsIn(block.code).length > 0),
  ),
)("$name runs, and the results that it states are true", ({ code }) => {
  const claims = claimsIn(code);
  const printing = claims.reduce(
    (text, { start, end, expression }) =>
      `${text.slice(0, start)}report(${expression});${text.slice(end)}`,
    code,
  );
  const report = `import { inspect } from "node:util";
    const report = (value) => console.log("=" + inspect(value, { breakLength: Infinity, compact: true, depth: 9 }));`;
  const script = transformSync(report + printing, { loader: "ts" }).code;
  mkdirSync(RUN_FOLDER, { recursive: true });
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", script], {
    cwd: RUN_FOLDER,
  });
  const plain = (text) => text.replace(/(?<=Array)\(\d+\)|['"\s]/g, "");
  expect((String(output).match(/(?<=^=).*/gm) ?? []).map(plain)).toEqual(
    claims.reverse().map(({ result }) => plain(result)),
  );
});

const open = useBrowser();

test.each(blocks.filter((block) => block.isReference && needsPage(block)))(
  "$name paints in a page",
  async ({ code, name }) => {
    // A component is an export, which the page has to render.
    const [, component] = /^export const (\w+) = \(\) =>/m.exec(code) ?? [];
    const render = `import { createRoot } from "react-dom/client";
    createRoot(document.querySelector("#requests")).render(<${component} />);`;
    const contents = component ? code + render : code;
    const stdin = { contents, resolveDir: ".", loader: name.split(".").at(-1) };
    const [{ text }] = buildSync({
      stdin,
      bundle: true,
      jsx: "automatic",
      write: false,
    }).outputFiles;
    const page = await open({ body: '<div id="requests"></div><div id="errors"></div>' });
    await page.evaluate(text);
    await expect.poll(() => page.locator("canvas").count()).toBeGreaterThan(0);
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
