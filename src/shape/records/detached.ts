/** A copy of a string. A parser's slice would keep alive the whole chunk that it was cut from. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}
