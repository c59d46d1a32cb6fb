/** A copy of a string. A slice from a parser would keep in memory the whole chunk that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
