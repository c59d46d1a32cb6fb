/** Whether a line of text has room. */
type Fits = (line: string) => boolean;

/** A character with the accents and joined pictures that belong to it. */
const CHARACTER = /.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu;
const WORDLIKE = /[\p{L}\p{N}]/u;
/** One or two letters from the middle of a word, which identify nothing. */
const SCRAP = /^…\p{L}{1,2}…$/u;
/** More characters than any line has room for. */
const MOST_KEPT = 1000;
/** How many characters on each side of a distinguishing one count as its word. */
const WORD_REACH = 12;
/** A word of at most this many characters says little alone, so the word before it is kept too. */
const SHORT_WORD = 3;

/** The text, cut short with an ellipsis if it does not fit. Empty if nothing does. */
export function shorten(text: string, fits: Fits): string {
  return fits(text) ? text : cut(split(text), [], fits);
}

/**
 * Labels cut short where they do not fit, keeping the places where they differ. One that has no
 * room to show how it differs from another comes back empty, since it would mislead.
 */
export function shortenAll(labels: readonly string[], fits: Fits): string[] {
  if (labels.every(fits)) return [...labels];
  const entries = [...new Set(labels)].map((label) => {
    const characters = fits(label) ? undefined : split(label);
    const line = characters ? cut(characters, [], fits) : label;
    return { label, characters, distinguishing: [] as number[], line };
  });
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const group of alike(entries)) {
      const difference = firstDifference(
        group.map((entry) => entry.characters ?? split(entry.label)),
      );
      for (const entry of group) {
        if (!entry.characters) continue;
        const place = Math.min(difference, entry.characters.length - 1);
        if (entry.distinguishing.includes(place)) continue;
        entry.distinguishing.push(place);
        entry.line = cut(entry.characters, entry.distinguishing, fits);
        isChanged = true;
      }
    }
  }
  for (const entry of alike(entries).flat()) if (entry.characters) entry.line = "";
  const lines = new Map(entries.map(({ label, line }) => [label, line]));
  return labels.map((label) => lines.get(label)!);
}

function split(text: string): string[] {
  return text.match(CHARACTER) ?? [];
}

/** The groups of two or more entries that read the same. */
function alike<Entry extends { line: string }>(entries: readonly Entry[]): Entry[][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (!groups.has(entry.line)) groups.set(entry.line, []);
    groups.get(entry.line)!.push(entry);
  }
  return [...groups.values()].filter((group) => group.length > 1 && group[0].line !== "");
}

function firstDifference([first, ...others]: readonly string[][]): number {
  const place = first.findIndex((character, i) => others.some((other) => other[i] !== character));
  return place < 0 ? first.length : place;
}

/** As many of the most wanted characters as fit, with an ellipsis for each run that is left out. */
function cut(characters: readonly string[], distinguishing: readonly number[], fits: Fits): string {
  const wanted = byImportance(characters, distinguishing);
  const line = (count: number): string => {
    const kept = wanted.slice(0, count).sort((a, b) => a - b);
    const text = kept.map((at, i) => (at > (kept[i - 1] ?? -1) + 1 ? "…" : "") + characters[at]);
    if (kept.at(-1) !== characters.length - 1) text.push("…");
    return text.join("").replace(/\s*…\s*/g, "…");
  };
  let [low, high] = [0, wanted.length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (fits(line(middle))) low = middle;
    else high = middle - 1;
  }
  return low === 0 || SCRAP.test(line(low)) ? "" : line(low);
}

/**
 * The indices of a text's characters, the most important first. Those that distinguish it from other
 * labels come first, then their words, then the word before any short one. The rest alternate
 * between the start of the text and what follows the last distinguishing character.
 */
function byImportance(characters: readonly string[], distinguishing: readonly number[]): number[] {
  const places = new Set(distinguishing);
  /** Keeps the word that runs on from a place, and returns the place after it. */
  const keepWord = (from: number, step: number): number => {
    let at = from + step;
    for (; Math.abs(at - from) <= WORD_REACH && WORDLIKE.test(characters[at] ?? ""); at += step)
      places.add(at);
    return at;
  };
  const words = distinguishing.map((place) => [keepWord(place, 1), keepWord(place, -1)]);
  for (const [after, before] of words) {
    if (before < 0 || after - before - 1 > SHORT_WORD) continue;
    places.add(before);
    keepWord(before, -1);
  }
  const last = distinguishing.length > 0 ? Math.max(...distinguishing) : Infinity;
  for (let i = 0; i < Math.min(characters.length, MOST_KEPT); i++) {
    places.add(i);
    if (last + i < characters.length) places.add(last + i);
  }
  return [...places];
}
