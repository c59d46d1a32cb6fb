import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { fitScale, linear, log, quantile, sqrt } from "../../dist/index.js";
import { heavyTailed } from "../data.js";

export const title = "Mapping 2048² heavy-tailed values to levels, per cell";

const CELLS = 2048 * 2048;
const DEFAULT_DOMAIN = [0, 2 ** 31 - 1];
const CURVES = [
  { build: linear, peerName: "scaleLinear", faster: 20, fittedFaster: 9 },
  { build: log, peerName: "scaleSymlog", faster: 10, fittedFaster: 5 },
  { build: sqrt, peerName: "scaleSqrt", faster: 8, fittedFaster: 9 },
];

export async function* cases() {
  const [into, theirs] = [new Uint8Array(CELLS), new Uint8Array(CELLS)];
  const shared = { cells: CELLS, agree: withinOneLevel };
  for (const Kind of [Int32Array, Float64Array, Float32Array]) {
    const values = heavyTailed(Kind, CELLS);
    const isInteger = Kind === Int32Array;
    for (const { build, peerName, faster, fittedFaster } of CURVES) {
      const name = `d3 ${peerName}`;
      const [fixed, fitted] = [await freshPeer(), await freshPeer()];
      const mapWith = (d3, domain) => d3.mapAll(d3[peerName](domain, [0, 256]), values, theirs);
      const scale = build();
      yield {
        ...shared,
        name: `${build.name}, ${Kind.name}`,
        ours: () => scale.map(values, { into }),
        peer: { name, run: () => mapWith(fixed, DEFAULT_DOMAIN) },
        faster: isInteger ? faster : 5,
      };
      const spec = { type: build.name, ...(build === log && { offset: 1 }) };
      yield {
        ...shared,
        name: `${build.name}, ${Kind.name}, fit and map`,
        ours: () => fitScale(values, spec).map(values, { into }),
        peer: { name, run: () => mapWith(fitted, fitted.extent(values)) },
        faster: fittedFaster,
      };
    }

    const { mapAll, scaleQuantile } = await freshPeer();
    const levels = Array.from({ length: 256 }, (_, level) => level);
    yield {
      name: `quantile, ${Kind.name}, fit and map`,
      cells: CELLS,
      ours: () => quantile(values).map(values, { into }),
      peer: {
        name: "d3 scaleQuantile",
        run: () => mapAll(scaleQuantile(values, levels), values, theirs),
      },
      agree: isInteger ? inTheSameOrder : withinOneLevel,
      faster: isInteger ? 35 : 5,
      rounds: 3,
    };
  }
}

const [{ text: PEER_SOURCE }] = buildSync({
  entryPoints: [fileURLToPath(new URL("../d3-peer.js", import.meta.url))],
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
let copies = 0;

/** d3 runs at half speed once it has met other scales and arrays, so each case gets a new copy. */
function freshPeer() {
  return import(`data:text/javascript,${encodeURIComponent(PEER_SOURCE)}//${copies++}`);
}

/** The peer rounds, so a value at an edge may be one level off. */
function withinOneLevel(ours, theirs) {
  let differing = 0;
  for (let i = 0; i < ours.length; i++) {
    if (Math.abs(ours[i] - theirs[i]) > 1) throw new Error(`The levels differ at index ${i}.`);
    if (ours[i] !== theirs[i]) differing++;
  }
  if (differing > ours.length / 100) throw new Error(`${differing} cells are one level apart.`);
  return differing ? `${differing} cells one level apart` : "same levels";
}

/** On ties the peer leaves levels empty where we share them out, so only the order can agree. */
function inTheSameOrder(ours, theirs) {
  const [least, most] = [Array(256).fill(Infinity), Array(256).fill(-Infinity)];
  for (let i = 0; i < ours.length; i++) {
    least[ours[i]] = Math.min(least[ours[i]], theirs[i]);
    most[ours[i]] = Math.max(most[ours[i]], theirs[i]);
  }
  if (least.some((level, k) => level < most[k - 1])) throw new Error("The orders differ.");
  return `same order; ${new Set(ours).size} levels used, to the peer's ${new Set(theirs).size}`;
}
