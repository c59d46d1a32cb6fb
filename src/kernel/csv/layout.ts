// Where things lie in the memory of the CSV module, in bytes. AssemblyScript compiles this file too.

export const MOST_LINES = 1 << 14;
export const TEXT_SIZE = 1 << 18;
/** How many entries the table of labels has. At most half are used. */
export const TABLE_SIZE = 2 * MOST_LINES;

/** UTF-8, with room after it for a vector to read on. */
export const TEXT = 0;
/** An i32 for each line and one more: where it starts. */
export const LINE_STARTS = TEXT + TEXT_SIZE + 64;
/** A byte for each line: 1 if it is not plain. */
export const ODD = LINE_STARTS + 4 * MOST_LINES + 64;
/** For each of three lanes and each line, two i32: where the field starts and where it ends. */
export const BOUNDS = ODD + MOST_LINES;
/** An f64 for each line: the result for the lane that was last read. */
export const NUMBERS = BOUNDS + 3 * 8 * MOST_LINES;
/** An i32 for each entry: one more than the line on which a label first stood. */
export const TABLE = NUMBERS + 8 * MOST_LINES;
