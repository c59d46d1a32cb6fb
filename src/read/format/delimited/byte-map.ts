/** An entry's fields: where its key starts in the store, where it ends, its hash and its code. */
const [START, END, HASH, CODE, FIELDS] = [0, 1, 2, 3, 4];
/** Past these, a key gets no code: the first bounds memory, and the second the time of a look-up. */
const MOST_BYTES = 1 << 26;
const MOST_PROBES = 64;

/** Remembers a code for each distinct run of bytes, with no string made to look one up. */
export class ByteMap {
  #entries = new Int32Array(64 * FIELDS);
  #store = new Uint8Array(1024);
  #stored = 0;
  #count = 0;

  /** The code of some bytes, which `codeOf` gives when they are new. -1 if they have none. */
  get(bytes: Uint8Array, start: number, end: number, codeOf: (key: Uint8Array) => number): number {
    const length = end - start;
    if (length === 0) return -1;
    // FNV-1a.
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    const entries = this.#entries;
    const store = this.#store;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const entry = placeOf(hash, probe, entries);
      if (entries[entry + END] === 0)
        return this.#add(entry, hash, bytes.subarray(start, end), codeOf);
      const from = entries[entry + START];
      if (entries[entry + HASH] !== hash || entries[entry + END] - from !== length) continue;
      let same = 0;
      while (same < length && store[from + same] === bytes[start + same]) same++;
      if (same === length) return entries[entry + CODE];
    }
    return -1;
  }

  #add(entry: number, hash: number, key: Uint8Array, codeOf: (key: Uint8Array) => number): number {
    const end = this.#stored + key.length;
    const code = end > MOST_BYTES ? -1 : codeOf(key);
    if (code < 0) return code;
    if (end > this.#store.length) {
      const larger = new Uint8Array(2 * end);
      larger.set(this.#store);
      this.#store = larger;
    }
    this.#store.set(key, this.#stored);
    this.#entries.set([this.#stored, end, hash, code], entry);
    this.#stored = end;
    if (++this.#count * 2 * FIELDS > this.#entries.length) this.#grow();
    return code;
  }

  #grow(): void {
    const old = this.#entries;
    const entries = (this.#entries = new Int32Array(old.length * 2));
    for (let entry = 0; entry < old.length; entry += FIELDS) {
      if (old[entry + END] === 0) continue;
      let probe = 0;
      while (entries[placeOf(old[entry + HASH], probe, entries) + END] !== 0) probe++;
      entries.set(old.subarray(entry, entry + FIELDS), placeOf(old[entry + HASH], probe, entries));
    }
  }
}

function placeOf(hash: number, probe: number, entries: Int32Array): number {
  return Math.imul((hash ^ (hash >>> 15)) + probe, FIELDS) & (entries.length - 1);
}
