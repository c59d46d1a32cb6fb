import type { FilePlace } from "../doubt.ts";

/** A piece of text and where it was found. */
export interface PlacedText extends FilePlace {
  text: string;
}

/**
 * A way of writing that a file keeps throughout, such as its decimal mark. Each value rules out the
 * candidates that cannot read it. A value is in doubt if the remaining ones read it differently.
 */
export class Convention<Candidate> {
  candidates: readonly Candidate[];
  /** The first value that cannot be read until more is known. */
  doubt?: PlacedText;
  /** The value that last ruled a candidate out. */
  evidence?: PlacedText;
  /** How many provisional values `read` has returned. */
  guesses = 0;

  constructor(candidates: readonly Candidate[]) {
    this.candidates = candidates;
  }

  /** The value of `text`, or undefined if no candidate reads it. Provisional while in doubt. */
  read<Value>(
    text: string,
    place: FilePlace,
    parse: (text: string, candidate: Candidate) => Value | undefined,
    isSame: (a: Value, b: Value) => boolean,
  ): Value | undefined {
    if (this.candidates.length === 1) return parse(text, this.candidates[0]);
    const readings = this.candidates.map((candidate) => parse(text, candidate));
    const values = readings.filter((value) => value !== undefined);
    if (values.length === 0) return undefined;
    if (values.length < readings.length) {
      const left = this.candidates.filter((_, i) => readings[i] !== undefined);
      this.settle(left, { ...place, text });
    }
    if (!values.every((value) => isSame(value, values[0]))) {
      this.doubt ??= { ...place, text };
      this.guesses++;
    }
    return values[0];
  }

  settle(candidates: readonly Candidate[], evidence: PlacedText): void {
    this.candidates = candidates;
    this.evidence = evidence;
    this.doubt = undefined;
  }
}
