import { literal } from "../kit/code.ts";

/** The options that differ from their defaults. Each has a flag of the same name. */
export interface Recipe {
  reading: Record<string, unknown>;
  painting: Record<string, unknown>;
}

export function codeOf(name: string, { reading, painting }: Recipe): string {
  const options = Object.keys(reading).length > 0 ? `, ${literal(reading)}` : "";
  return `import { mount } from "fairheat/dom";
import { readGrid } from "fairheat/read";

const element = document.body.appendChild(document.createElement("div"));
const grid = await readGrid(await fetch(${literal(encodeURIComponent(name))})${options});
mount(element, grid, ${literal(painting)});`;
}

export function commandOf(name: string, { reading, painting }: Recipe): string {
  const flags = Object.entries({ ...reading, ...painting }).flatMap(([key, value]) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    return value === true ? [flag] : [flag, String(value)];
  });
  const path = name.startsWith("-") ? `./${name}` : name;
  return ["npx", "fairheat", path, ...flags, "-o", "heatmap.png"].map(quoted).join(" ");
}

/** One word of a POSIX shell. */
function quoted(word: string): string {
  return /^[\w./,-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
