import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { toSVG } from "fairheat";
import { toPNG } from "fairheat/node";

const folder = process.argv[2] ?? "out";

export const pathFor = (file) => join(folder, file);

/** Writes a picture as PNG and as SVG, into `out/` or the folder named on the command line. */
export async function save(name, grid, options) {
  await mkdir(folder, { recursive: true });
  const files = {
    png: await toPNG(grid, { pixelRatio: 2, ...options }),
    svg: toSVG(grid, options),
  };
  for (const [extension, content] of Object.entries(files)) {
    const path = pathFor(`${name}.${extension}`);
    await writeFile(path, content);
    console.log(path);
  }
}

/** `inTheDark` holds what else changes with the theme, such as the palette's direction. */
export async function saveInBothThemes(name, grid, options, inTheDark = {}) {
  await save(name, grid, options);
  await save(`${name}-dark`, grid, { ...options, theme: "dark", ...inTheDark });
}
