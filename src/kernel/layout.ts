// The memory layout of the WebAssembly modules, and the other constants that they share with the
// code that calls them. Addresses and sizes are in bytes. Both TypeScript and AssemblyScript
// compile this file, so the two sides cannot disagree.
//
// A "kernel" is a loop over many values. A "lane" is one of the numbers in a 16-byte SIMD vector.

/** The types of lane that a kernel can read its input as. `Kind`, in wasm.ts, is one of these. */
export const INT32 = 0;
export const FLOAT32 = 1;
export const FLOAT64 = 2;

/** How many values a kernel takes at a time: few enough to stay in the fastest caches. */
export const CHUNK = 8192;
/**
 * The room for a chunk of doubles. The 320 spare bytes, here and below, let a loop run a little
 * past the end. They also keep buffers from lying a multiple of 4 kB apart, where they would
 * compete for the same places in the cache.
 */
export const LINE = CHUNK * 8 + 320;
/** Kernels round their input up to a multiple of this many values. */
export const BATCH = 64;
/** The chunk of values. It is at address 0, so that it starts at index 0 in a view of any type. */
export const INPUT = 0;

// The scale module.
/** Each value's level, as a byte. */
export const OUTPUT = LINE;
/** Each value's distance from a pivot, as a 32-bit float. See projection.ts. */
export const DISTANCES = OUTPUT + CHUNK + 320;
/** Each value's bin, as a 16-bit integer. */
export const BINS = DISTANCES + CHUNK * 4 + 320;
/** One bit for each value, which is set if its level is in doubt and has to be checked. */
export const DOUBT_BITS = BINS + CHUNK * 2;
/** The indices of the values that are in doubt, as 16-bit integers. */
export const DOUBTS = DOUBT_BITS + CHUNK / 8;
/** Where each of up to 256 levels starts, as doubles, and one more entry after the last. */
export const EDGES = DOUBTS + CHUNK * 2 + 320;
/** Room for one vector, which `hoisted` in assembly/lanes.ts uses. */
export const SPARE = EDGES + 257 * 8;
/** The table that gives the level of each bin. See map/level-lookup.ts. */
export const LOOKUP = SPARE + 16;
/** The most bins that a histogram has. */
export const MOST_BINS = 16_384;
/** The three numbers that a histogram keeps for each bin. See order/histogram.ts. */
export const COUNTS = LOOKUP + 32_768;
export const CHANGES = COUNTS + MOST_BINS * 4 + 320;
export const LATEST = CHANGES + MOST_BINS * 4 + 320;
/**
 * In a lookup table, this entry means "compare the value with the edges". All 256 bytes are levels,
 * so values that really are in level 253 get compared too. Data seldom crowds into that level.
 */
export const UNSURE = 253;

// The fold module, which reduces blocks of cells. It can work out these four totals.
export const MAX = 0;
export const MIN = 1;
export const SUM = 2;
export const COUNT = 3;
/** How many rows of the grid it takes at a time. Each row has a `LINE` of the input. */
export const ROWS = 8;
/** Four lines, one for each total, with an entry for each column. */
export const BY_COLUMN = ROWS * LINE;
/** The same, with an entry for each block of columns. */
export const BY_BLOCK = BY_COLUMN + 4 * LINE;
/** The column at which each block starts, and the one at which the last block ends. */
export const BOUNDS = BY_BLOCK + 4 * LINE;

// The distances module, which compares one row of numbers with a batch of others, a slice of their
// length at a time. The one row's slice is the input, and the others' are interleaved in the batch.
export const VECTORS_PER_BATCH = 64;
export const VECTOR_SLICE = 96;
export const DISTANCE_SUMS = VECTOR_SLICE * 8;
export const VECTOR_BATCH = DISTANCE_SUMS + VECTORS_PER_BATCH * 8;

// The colors module, which turns a chunk's levels into colours. It needs the chunk's values as its
// input only if some of them may have special colours.
export const COLOR_LEVELS = LINE;
/** The colours of 256 levels. Those of missing, zero, under and over follow them. */
export const COLOR_TABLE = COLOR_LEVELS + CHUNK + 320;
export const SPECIAL_COLORS = COLOR_TABLE + 256 * 4;
export const COLOR_OUTPUT = SPECIAL_COLORS + 320;
