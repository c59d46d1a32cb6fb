import * as d3 from "d3-scale-chromatic";

const channel =
  (red: number, green: number, blue: number) =>
  (t: number): string => {
    const level = Math.round(t * 255);
    return `rgb(${red * level},${green * level},${blue * level})`;
  };

/** The continuous palettes, as functions of t from 0 to 1. */
export const RAMPS = {
  blues: d3.interpolateBlues,
  brbg: d3.interpolateBrBG,
  bugn: d3.interpolateBuGn,
  bupu: d3.interpolateBuPu,
  cividis: d3.interpolateCividis,
  cool: d3.interpolateCool,
  cubehelixdefault: d3.interpolateCubehelixDefault,
  gnbu: d3.interpolateGnBu,
  greens: d3.interpolateGreens,
  greys: d3.interpolateGreys,
  inferno: d3.interpolateInferno,
  magma: d3.interpolateMagma,
  orrd: d3.interpolateOrRd,
  oranges: d3.interpolateOranges,
  prgn: d3.interpolatePRGn,
  piyg: d3.interpolatePiYG,
  plasma: d3.interpolatePlasma,
  pubu: d3.interpolatePuBu,
  pubugn: d3.interpolatePuBuGn,
  puor: d3.interpolatePuOr,
  purd: d3.interpolatePuRd,
  purples: d3.interpolatePurples,
  rainbow: d3.interpolateRainbow,
  rdbu: d3.interpolateRdBu,
  rdgy: d3.interpolateRdGy,
  rdpu: d3.interpolateRdPu,
  rdylbu: d3.interpolateRdYlBu,
  rdylgn: d3.interpolateRdYlGn,
  reds: d3.interpolateReds,
  sinebow: d3.interpolateSinebow,
  spectral: d3.interpolateSpectral,
  turbo: d3.interpolateTurbo,
  viridis: d3.interpolateViridis,
  warm: d3.interpolateWarm,
  ylgn: d3.interpolateYlGn,
  ylgnbu: d3.interpolateYlGnBu,
  ylorbr: d3.interpolateYlOrBr,
  ylorrd: d3.interpolateYlOrRd,
  "channel-red": channel(1, 0, 0),
  "channel-green": channel(0, 1, 0),
  "channel-blue": channel(0, 0, 1),
  "channel-gray": channel(1, 1, 1),
};

/** The categorical palettes, whose colours repeat when there are more levels. */
export const SCHEMES = {
  accent: d3.schemeAccent,
  category10: d3.schemeCategory10,
  dark2: d3.schemeDark2,
  observable10: d3.schemeObservable10,
  paired: d3.schemePaired,
  pastel1: d3.schemePastel1,
  pastel2: d3.schemePastel2,
  set1: d3.schemeSet1,
  set2: d3.schemeSet2,
  set3: d3.schemeSet3,
  tableau10: d3.schemeTableau10,
};

/** A d3-scale-chromatic name in lower case, or a ramp of one channel. */
export type PaletteName = keyof typeof RAMPS | keyof typeof SCHEMES;

export const PALETTE_NAMES = Object.keys({ ...RAMPS, ...SCHEMES }) as PaletteName[];
