// The colours of "colors" tracks. They are chosen together, so that one word has one colour and key.
import { categoryColors, defaultCategoryColor } from "../../color/categories.ts";
import { paletteNames } from "../../color/named-palettes.ts";
import { isCategoryColors, type Palette } from "../../color/palette.ts";
import { parseColor } from "../../color/parse-color.ts";
import { fade, flatten, hex, type Rgba } from "../../color/rgba.ts";
import { colorGrid } from "../../colormap/colored-grid.ts";
import type { Coloring, ColorSetting } from "../../colormap/coloring.ts";
import { fitColoring } from "../../colormap/fit-coloring.ts";
import { check, refuse } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { reduceBlocks } from "../../kernel/reduce/reduce.ts";
import { colorSection, type LegendSection } from "../legend/legend-plan.ts";
import type { TrackData } from "./strip.ts";

/** With more distinct numbers than this, a track is taken for measurements. */
const MOST_CATEGORIES = 12;
/** How much of its colour a ramp of one hue has at the low end. */
const RAMP_START = 0.12;

/** Tracks that show the same thing, and so share their colours and a key. */
type Family = TrackData[];

/** Hands out the default colours, and remembers which each word has had. */
interface Swatches {
  byWord: Map<string, Rgba>;
  next(): Rgba;
}

/** Gives each "colors" track its `colorOf`, and returns their keys. `cells` is the colouring of the plot. */
export function colorTracks(
  tracks: readonly TrackData[],
  cells: Coloring,
  setting: ColorSetting,
): LegendSection[] {
  const names = cells.rule.names ?? [];
  let taken = names.length;
  const swatches: Swatches = {
    byWord: new Map(names.map((name, level) => [name, cells.colors[level]])),
    next: () => defaultCategoryColor(taken++),
  };
  return familiesOf(tracks.filter(({ type }) => type === "colors"))
    .map((family) =>
      isRamp(family) ? rampKey(family, swatches, setting) : categoryKey(family, swatches),
    )
    .filter(({ bar, entries }) => bar || entries.length > 0);
}

/** Tracks with one title belong together, and untitled ones do if they have the same values. */
function familiesOf(tracks: readonly TrackData[]): Family[] {
  const families: Family[] = [];
  const agree = (a: unknown, b: unknown): boolean =>
    a === undefined || b === undefined || JSON.stringify(a) === JSON.stringify(b);
  const haveSameValues = (a: TrackData, b: TrackData): boolean => {
    const [ours, theirs] = [new Set(a.values), new Set(b.values)];
    return ours.size === theirs.size && [...ours].every((value) => theirs.has(value));
  };
  const isKin = (a: TrackData, b: TrackData): boolean =>
    (a.title && b.title ? a.title === b.title : haveSameValues(a, b)) &&
    isNumeric(a) === isNumeric(b) &&
    agree(a.color, b.color) &&
    agree(a.scale, b.scale);
  for (const track of tracks) {
    const family = families.find((members) => members.every((member) => isKin(member, track)));
    if (family) family.push(track);
    else families.push([track]);
  }
  return families;
}

function isNumeric({ values }: TrackData): boolean {
  return values.every((value) => typeof value !== "string");
}

/** What the first track that says anything about `key` says. */
function shared<Key extends keyof TrackData>(family: Family, key: Key): TrackData[Key] | undefined {
  return family.find((track) => track[key] !== undefined)?.[key];
}

function isRamp(family: Family): boolean {
  const [scale, color] = [shared(family, "scale"), shared(family, "color")];
  if (!isNumeric(family[0])) {
    check(scale === undefined, `${family[0].name}.scale`, "left out for a track of words", scale);
    return false;
  }
  if (scale !== undefined) return true;
  const numbers = new Set(
    family.flatMap(({ values }) => values.filter((value) => value !== undefined)),
  );
  // A colour for each value says that they are categories, whatever they look like.
  if (isCategoryColors(color) || (Array.isArray(color) && color.length >= numbers.size))
    return false;
  return numbers.size > MOST_CATEGORIES || [...numbers].some((value) => Number(value) % 1);
}

/** Where rows share a pixel, the later category wins. */
function categoryKey(family: Family, { byWord, next }: Swatches): LegendSection {
  const [{ name, resolve }] = family;
  const color = shared(family, "color");
  const cells = family.flatMap(({ values, textOf }) =>
    values.flatMap((value, cell) => (value === undefined ? [] : { value, word: textOf(cell) })),
  );
  if (isNumeric(family[0])) cells.sort((a, b) => Number(a.value) - Number(b.value));
  const seen = new Set(cells.map(({ word }) => word));
  const listed = isCategoryColors(color) ? Object.keys(color).filter((word) => seen.has(word)) : [];
  const words = [...new Set([...listed, ...seen])];

  const fills =
    color === undefined
      ? words.map((word) => byWord.get(word) ?? next())
      : categoryColors(`${name}.color`, words, paletteOf(color) ?? [color as string], resolve);
  // Numbers are not words: group 1 of one track has nothing to do with batch 1 of another.
  for (const [rank, word] of words.entries()) {
    if (!isNumeric(family[0]) && !byWord.has(word)) byWord.set(word, fills[rank]);
  }
  const rankOf = new Map(words.map((word, rank) => [word, rank]));
  for (const track of family) {
    const ranks = track.values.map((_, cell) => rankOf.get(track.textOf(cell)) ?? -1);
    track.colorOf = (start, end) =>
      fills[ranks.slice(start, end).reduce((a, b) => Math.max(a, b), -1)];
  }
  return {
    title: shared(family, "title"),
    entries: words.map((label, i) => ({ label, color: fills[i] })),
  };
}

function rampKey(family: Family, { next }: Swatches, setting: ColorSetting): LegendSection {
  const [{ name, locale }] = family;
  const color = shared(family, "color");
  const values = Float64Array.from(
    family.flatMap((track) => track.values),
    Number,
  );
  const grid = { width: values.length, height: 1, values };
  const palette = color === undefined ? undefined : paletteOf(color);
  const hue =
    color === undefined || palette ? next() : parseColor(`${name}.color`, color, setting.resolve);
  const sequential = [flatten(fade(hue, RAMP_START), setting.theme.backdrop), hue].map(hex);
  let coloring: Coloring;
  try {
    coloring = fitColoring(
      [grid],
      { scale: shared(family, "scale"), palette },
      { ...setting, sequential },
    );
  } catch (error) {
    if (!(error instanceof FairheatError)) throw error;
    refuse(name, error.message, error.code);
  }

  const colored = colorGrid(coloring, grid);
  let offset = 0;
  for (const track of family) {
    const first = offset;
    offset += track.values.length;
    track.colorOf = (start, end) => {
      if (start === end) return undefined;
      const [columns, rows] = [Int32Array.of(first + start, first + end), Int32Array.of(0, 1)];
      const shown = reduceBlocks(
        colored.values,
        grid.width,
        columns,
        rows,
        coloring.reduce,
        colored.pivot,
      );
      return coloring.colors[colored.encode(shown)[0]];
    };
  }
  return colorSection(
    { grids: [colored], locale, format: shared(family, "format") },
    { title: shared(family, "title") },
  );
}

/** A track's `color` as a palette, unless it is one CSS colour. */
function paletteOf(color: NonNullable<TrackData["color"]>): Palette | undefined {
  const isOneColor = typeof color === "string" && !(paletteNames() as string[]).includes(color);
  return isOneColor ? undefined : (color as Palette);
}
