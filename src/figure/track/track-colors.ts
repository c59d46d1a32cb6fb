// The colours of "colors" tracks. All the tracks of a figure get theirs together, so that a word
// that is in several tracks has one colour and one key.
import { categoryColors, defaultCategoryColor } from "../../color/categories.ts";
import { paletteNames } from "../../color/named-palettes.ts";
import { isCategoryColors, type Palette } from "../../color/palette.ts";
import { parseColor } from "../../color/parse-color.ts";
import { fade, flatten, hex, type Rgba } from "../../color/rgba.ts";
import { hasPositions } from "../../color/stops.ts";
import { colorGrid } from "../../colormap/colored-grid.ts";
import type { Coloring, ColorSetting } from "../../colormap/coloring.ts";
import { fitColoring } from "../../colormap/fit-coloring.ts";
import { check, refuse } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { reduceBlocks } from "../../kernel/reduce/reduce.ts";
import { colorSection, type KeyEntry, type LegendSection } from "../legend/legend-plan.ts";
import type { TrackData } from "./strip.ts";

/** A track with more distinct numbers than this is taken to hold measurements, and not codes. */
const MOST_CATEGORIES = 12;
/** A ramp that is made from one colour starts at this opacity of it. */
const RAMP_START = 0.12;

/** Tracks that show the same thing, and so share their colours and a key. */
type TrackGroup = TrackData[];

/** Hands out the default colours, and remembers which each word has had. */
interface DefaultColors {
  byWord: Map<string, Rgba>;
  /** The words that the legend already has keys for, as the categories of the cells. */
  keyed: ReadonlyMap<string, Rgba>;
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
  const keyed = new Map(names.map((name, level) => [name, cells.colors[level]]));
  const defaults: DefaultColors = {
    byWord: new Map(keyed),
    keyed,
    next: () => defaultCategoryColor(taken++),
  };
  return groupsOf(tracks.filter(({ type }) => type === "colors"))
    .map((group) =>
      isRamp(group) ? rampKey(group, defaults, setting) : categoryKey(group, defaults),
    )
    .filter(({ bar, entries }) => bar || entries.length > 0);
}

/**
 * Groups the tracks that show the same thing, unless they were given different colours or scales.
 */
function groupsOf(tracks: readonly TrackData[]): TrackGroup[] {
  const groups: TrackGroup[] = [];
  const agree = (a: unknown, b: unknown): boolean =>
    a === undefined || b === undefined || JSON.stringify(a) === JSON.stringify(b);
  const belongTogether = (a: TrackData, b: TrackData): boolean =>
    showSameThing(a, b) &&
    isNumeric(a) === isNumeric(b) &&
    agree(a.color, b.color) &&
    agree(a.scale, b.scale);
  for (const track of tracks) {
    const group = groups.find((members) =>
      members.every((member) => belongTogether(member, track)),
    );
    if (group) group.push(track);
    else groups.push([track]);
  }
  return groups;
}

/**
 * Two tracks with titles show the same thing if those are equal. Otherwise their values tell: they
 * must be the same, or if neither track has a title, have a word in common.
 */
function showSameThing(a: TrackData, b: TrackData): boolean {
  if (a.title && b.title) return a.title === b.title;
  const [ours, theirs] = [new Set(a.values), new Set(b.values)];
  const common = [...ours].filter((value) => theirs.has(value));
  if (!a.title && !b.title && common.some((value) => typeof value === "string")) return true;
  return common.length === ours.size && common.length === theirs.size;
}

function isNumeric({ values }: TrackData): boolean {
  return values.every((value) => typeof value !== "string");
}

/** A setting of a group, from the first of its tracks that has it. */
function shared<Key extends keyof TrackData>(
  group: TrackGroup,
  key: Key,
): TrackData[Key] | undefined {
  return group.find((track) => track[key] !== undefined)?.[key];
}

/** Whether a group's values are measurements, to paint along a ramp, and not categories. */
function isRamp(group: TrackGroup): boolean {
  const [scale, color] = [shared(group, "scale"), shared(group, "color")];
  if (!isNumeric(group[0])) {
    check(scale === undefined, `${group[0].name}.scale`, "left out for a track of words", scale);
    return false;
  }
  if (scale !== undefined || hasPositions(color)) return true;
  const numbers = new Set(
    group.flatMap(({ values }) => values.filter((value) => value !== undefined)),
  );
  // A colour for each value says that they are categories, whatever they look like.
  if (isCategoryColors(color) || (Array.isArray(color) && color.length >= numbers.size))
    return false;
  // One colour cannot tell categories apart, but it can be the high end of a ramp.
  if (isOneColor(color) && numbers.size > 1) return true;
  return numbers.size > MOST_CATEGORIES || [...numbers].some((value) => Number(value) % 1);
}

/**
 * Colours a group as categories, and returns its key. Where rows share a pixel, the later category
 * wins.
 */
function categoryKey(group: TrackGroup, { byWord, keyed, next }: DefaultColors): LegendSection {
  const [{ name, resolve }] = group;
  const color = shared(group, "color");
  const cells = group.flatMap(({ values, textOf }) =>
    values.flatMap((value, cell) => (value === undefined ? [] : { value, word: textOf(cell) })),
  );
  if (isNumeric(group[0])) cells.sort((a, b) => Number(a.value) - Number(b.value));
  const seen = new Set(cells.map(({ word }) => word));
  const listed = isCategoryColors(color) ? Object.keys(color).filter((word) => seen.has(word)) : [];
  const words = [...new Set([...listed, ...seen])];

  if (isOneColor(color) && words.length > 1) {
    const advice = "Give a list, a colour for each word, or the name of a palette.";
    refuse(`${name}.color`, `one colour cannot tell ${words.length} categories apart. ${advice}`);
  }
  const palette = isOneColor(color) ? [color] : (color as Palette | undefined);
  const fills =
    palette === undefined
      ? words.map((word) => byWord.get(word) ?? next())
      : categoryColors(`${name}.color`, words, palette, resolve);
  // Only words keep their colours for later tracks. Group 1 of one has nothing to do with batch 1
  // of another.
  for (const [rank, word] of words.entries()) {
    if (!isNumeric(group[0]) && !byWord.has(word)) byWord.set(word, fills[rank]);
  }
  const rankOf = new Map(words.map((word, rank) => [word, rank]));
  for (const track of group) {
    const ranks = track.values.map((_, cell) => rankOf.get(track.textOf(cell)) ?? -1);
    track.colorOf = (start, end) =>
      fills[ranks.slice(start, end).reduce((a, b) => Math.max(a, b), -1)];
  }
  const title = shared(group, "title");
  const entries = words.map((label, i) => ({ label, color: fills[i] }));
  // With no title to set them apart, keys that the cells already have would only be repeats.
  const isNew = ({ label, color }: KeyEntry): boolean => keyed.get(label) !== color;
  return { title, entries: title ? entries : entries.filter(isNew) };
}

/**
 * Colours a group along a ramp, and returns its key. It fits the ramp to all the group's values, as
 * a grid of one row.
 */
function rampKey(group: TrackGroup, { next }: DefaultColors, setting: ColorSetting): LegendSection {
  const [{ name, locale }] = group;
  const color = shared(group, "color");
  const values = Float64Array.from(
    group.flatMap((track) => track.values),
    Number,
  );
  const grid = { width: values.length, height: 1, values };
  const palette = isOneColor(color) ? undefined : (color as Palette | undefined);
  const hue = isOneColor(color) ? parseColor(`${name}.color`, color, setting.resolve) : next();
  const sequential = [flatten(fade(hue, RAMP_START), setting.theme.backdrop), hue].map(hex);
  let coloring: Coloring;
  try {
    coloring = fitColoring(
      [grid],
      { scale: shared(group, "scale"), palette },
      { ...setting, sequential },
    );
  } catch (error) {
    if (!(error instanceof FairheatError)) throw error;
    refuse(name, error.message, error.code);
  }

  const colored = colorGrid(coloring, grid);
  let offset = 0;
  for (const track of group) {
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
    { grids: [colored], locale, format: shared(group, "format") },
    { title: shared(group, "title") },
  );
}

/** Whether a track's `color` is a single CSS colour, and not a palette or the name of one. */
function isOneColor(color: TrackData["color"]): color is string {
  return typeof color === "string" && !(paletteNames() as string[]).includes(color);
}
