/**
 * A sentence to end an error with. It offers the known name that is nearest to the wrong one, or
 * lists all the known names if none is near.
 */
export function suggest(wrong: unknown, known: readonly string[]): string {
  const typed = typeof wrong === "string" ? wrong.slice(0, 40).toLowerCase() : "";
  const distances = known.map((name) => editDistance(typed, name.toLowerCase()));
  const least = Math.min(...distances);
  if (typed && least <= Math.max(2, typed.length / 3)) {
    return `Did you mean "${known[distances.indexOf(least)]}"?`;
  }
  return `Use one of: ${known.join(", ")}.`;
}

/**
 * Levenshtein's distance: how many characters must be added, removed or replaced to turn a into b.
 */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
