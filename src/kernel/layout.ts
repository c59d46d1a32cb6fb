// Where things lie in the memory of the WebAssembly modules, in bytes. Both TypeScript and
// AssemblyScript compile this file, so the two sides cannot disagree.

/** How many values a kernel takes at a time: few enough to stay in the nearest caches. */
export const CHUNK = 8192;
/** A chunk of doubles, with room to overrun, and off the 4 kB grid on which cache lines clash. */
export const LINE = CHUNK * 8 + 320;
/** Kernels round their input up to a multiple of this many values. */
export const BATCH = 64;
/** At the very start, so that it has the same index in a view of any type. */
export const INPUT = 0;

// The scale module.
export const OUTPUT = LINE;
export const DISTANCES = OUTPUT + CHUNK + 320;
export const BINS = DISTANCES + CHUNK * 4 + 320;
/** A bit for each value whose level is in doubt, and then a list of their 16-bit indices. */
export const DOUBT_BITS = BINS + CHUNK * 2;
export const DOUBTS = DOUBT_BITS + CHUNK / 8;
/** The start of each of 256 levels, and their end. */
export const EDGES = DOUBTS + CHUNK * 2 + 320;
export const SPARE = EDGES + 257 * 8;
export const LOOKUP = SPARE + 16;
/** A histogram has at most this many bins, and keeps three tallies of each. */
export const MOST_BINS = 16_384;
export const COUNTS = LOOKUP + 32_768;
export const CHANGES = COUNTS + MOST_BINS * 4 + 320;
export const LATEST = CHANGES + MOST_BINS * 4 + 320;
/** In a lookup table, this level also stands for "search the edges". Data seldom crowds into it. */
export const UNSURE = 253;

// The fold module. A fold keeps one line for each of these four, by column and then by block.
export const MAX = 0;
export const MIN = 1;
export const SUM = 2;
export const COUNT = 3;
/** A fold takes up to this many lines of input at a time. */
export const ROWS = 8;
export const BY_COLUMN = ROWS * LINE;
export const BY_BLOCK = BY_COLUMN + 4 * LINE;
export const BOUNDS = BY_BLOCK + 4 * LINE;

// The distances module. It takes a slice of one vector as its input, and of a batch of them interleaved.
export const VECTORS_PER_BATCH = 64;
export const VECTOR_SLICE = 96;
export const DISTANCE_SUMS = VECTOR_SLICE * 8;
export const VECTOR_BATCH = DISTANCE_SUMS + VECTORS_PER_BATCH * 8;

// The colors module. It takes a chunk's levels, and as its input their values if it needs those.
export const COLOR_LEVELS = LINE;
/** 256 colours, and then those of missing, zero, under and over. */
export const COLOR_TABLE = COLOR_LEVELS + CHUNK + 320;
export const SPECIAL_COLORS = COLOR_TABLE + 256 * 4;
export const COLOR_OUTPUT = SPECIAL_COLORS + 320;
