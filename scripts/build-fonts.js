// Turns the files in fonts/ into modules, so that no program has to find a file to paint text.
// src/png/font/inter.ts describes the tables, and src/png/font/outline.ts the outlines.
import { readFileSync } from "node:fs";
import { brotliCompressSync } from "node:zlib";
import { generate } from "./build-cache.js";
import { kerningClasses } from "./build-font-kerning.js";

const FILES = ["fonts/Inter-Regular.ttf", "fonts/Inter-SemiBold.ttf"];
const NOTICE = `/*! Inter. Copyright 2020 The Inter Project Authors (https://github.com/rsms/inter).
Licensed under the SIL Open Font License, Version 1.1 (https://openfontlicense.org). */\n`;

/** The characters whose outlines are always loaded: European Latin, and the signs of numbers. */
const COMMON = /[ -ſȘ-țΔμσ\u2000-…\u202f‰′″⁰-⁹⁻₀-₉€™←-↓−∞≈≠≤≥]/u;
/** Inter keeps its alternative glyphs in the private use area, where they stand for no text. */
const PRIVATE_USE = /\p{Co}/u;
/** The outline for a missing character. Inter's own holds tiny words, which blur at a label's size. */
const BOX = "200,0 0,1490 944,0 0,-1490;340,140 664,0 0,1210 -664,0";

await generate({
  inputs: [...FILES, "scripts/build-fonts.js", "scripts/build-font-kerning.js"],
  outputs: [
    "src/png/font/common.generated.ts",
    "src/png/font/rare.generated.ts",
    "src/node/canvas/font-files.generated.ts",
  ],
  async make() {
    const { openSync } = await import("fontkit");
    const fonts = FILES.map((file) => openSync(file));
    const { signs, common, rare } = repertoire(fonts[0]);
    const commonGlyphs = (font) => [
      ...signs.map((sign) => raisedGlyph(font, sign)),
      ...glyphsOf(font, common),
    ];
    return [
      {
        RAISED_SIGNS: signs.join(""),
        CHARACTERS: [...common, ...rare].join(""),
        METRICS: fonts.map((font) =>
          metricsOf(font, [font.getGlyph(0), ...commonGlyphs(font), ...glyphsOf(font, rare)]),
        ),
        COMMON_OUTLINES: fonts.map((font) => [BOX, ...commonGlyphs(font).map(outlineOf)].join("|")),
      },
      { RARE_OUTLINES: fonts.map((font) => glyphsOf(font, rare).map(outlineOf).join("|")) },
      {
        FONT_FILES: FILES.map((file) => brotliCompressSync(readFileSync(file)).toString("base64")),
      },
    ].map(moduleOf);
  },
});

function moduleOf(constants) {
  const lines = Object.entries(constants).map(([name, value]) => {
    const type = Array.isArray(value) ? "readonly string[]" : "string";
    // An engine reads a module that is all ASCII faster, and holds it in half the memory.
    const literal = JSON.stringify(value).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
    return `${NOTICE}export const ${name}: ${type} = ${literal};\n`;
  });
  return lines.join("");
}

function repertoire(font) {
  const characters = font.characterSet
    .map((code) => String.fromCodePoint(code))
    .filter((character) => !PRIVATE_USE.test(character));
  const common = characters.filter((character) => COMMON.test(character));
  return {
    common,
    rare: characters.filter((character) => !COMMON.test(character)),
    signs: common.filter((character) => raisedGlyph(font, character).name.endsWith(".case")),
  };
}

function glyphsOf(font, characters) {
  return characters.map((character) => font.glyphForCodePoint(character.codePointAt(0)));
}

/** The glyph that the font chooses for a character between two capitals. */
function raisedGlyph(font, character) {
  return font.layout(`H${character}H`).glyphs[1];
}

function metricsOf(font, glyphs) {
  const ids = glyphs.map(({ id }) => id);
  const { kerning, ...classes } = kerningClasses(font, ids);
  return JSON.stringify({
    advances: glyphs.map(({ advanceWidth }) => advanceWidth),
    ...classes,
    kerning: kerning.map((row) => row.map((units) => units || "").join()),
  });
}

function outlineOf({ path }) {
  const contours = [];
  for (const { command, args } of path.commands) {
    if (command === "moveTo") contours.push([]);
    if (command === "closePath") continue;
    if (args.length > 2) contours.at(-1).push({ x: args[0], y: args[1], isControl: true });
    contours.at(-1).push({ x: args.at(-2), y: args.at(-1), isControl: false });
  }
  return contours.map((points) => relative(withoutImplied(points))).join(";");
}

/** Leaves out a last point that repeats the first, and those midway between two control points. */
function withoutImplied(points) {
  return points.filter(({ x, y, isControl }, i) => {
    if (isControl || i === 0) return true;
    const [before, after] = [points[i - 1], points[i + 1]];
    if (!after) return x !== points[0].x || y !== points[0].y;
    const isMidway = before.x + after.x === 2 * x && before.y + after.y === 2 * y;
    return !(before.isControl && after.isControl && isMidway);
  });
}

function relative(points) {
  const steps = points.map(({ x, y, isControl }, i) => {
    const last = points[i - 1] ?? { x: 0, y: 0 };
    const [dx, dy] = [Math.round(x) - Math.round(last.x), Math.round(y) - Math.round(last.y)];
    return `${dx}${isControl ? "~" : ","}${dy}`;
  });
  return steps.join(" ");
}
