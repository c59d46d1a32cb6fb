// The named palettes that d3-scale-chromatic does not have, as hex digits with spaces between.

/*! Scientific colour maps. Copyright (c) 2020 Fabio Crameri. MIT License. */
/** Fabio Crameri's maps, as 25 evenly spaced colours. Blended in Lab, each is within ΔE 2. */
export const CRAMERI = {
  batlow:
    "011959 0a295c 0e375e 114360 144d62 195762 226061 2e675d 3c6d56 4d734d 5d7843 6f7d3a 818232 95872c aa8c2d bf9035 d29343 e49755 f29d6c faa484 fdac9d fdb4b4 fdbcca fcc4e2 faccfa",
  vik: "001261 02236c 023376 034481 06558c 156898 2f7ca6 4f92b5 71a8c4 92bdd2 b4d1e0 d5e3e9 ece5e1 edd5c8 e5c0ab dcab8f d39774 cb845b c37243 ba5e2b aa4613 932e06 7e1d06 6b0e07 590008",
  berlin:
    "9eb0ff 86adf3 6ca9e6 529fd3 3d8fbb 307ca0 286886 21556e 1a4256 14313f 11212a 111518 190c09 240c02 310f00 401201 501803 65220d 7c331d 924632 a75949 bc6e61 d2827a e89893 ffadad",
  romao:
    "733957 7b3849 823c3d 8b4433 94502d 9f612b aa742f b68b39 c3a34b cebb65 d5cf81 d4dc9c cce1b2 bbe0c2 a5d8cb 8ccccf 74bbcd 61a8c8 5494c0 4e80b4 516ca5 585992 624a7e 6a3f6a 723959",
};

/** Masataka Okabe and Kei Ito's colours. Black comes last, since it is lost on a dark page. */
export const OKABE_ITO = "e69f00 56b4e9 009e73 f0e442 0072b2 d55e00 cc79a7 000000";
