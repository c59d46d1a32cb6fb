import { range } from "../../dist/kernel/range.js";
import { reduceBlocks, REDUCTIONS } from "../../dist/kernel/reduce/reduce.js";
import { linear, log, modulo } from "../../dist/scale/index.js";
import { heavyTailed } from "../data.js";

export const title = "Each kernel beside a plain copy of its 4096 x 4096 input, per cell";

const SIDE = 4096;

export function* cases() {
  const into = new Uint8Array(SIDE * SIDE);
  const [columns, rows] = [boundaries(900), boundaries(750)];
  for (const Kind of [Int32Array, Float32Array, Float64Array]) {
    const values = heavyTailed(Kind, SIDE * SIDE);
    const copy = values.slice();
    const row = (name, ours) => ({
      name: `${name}, ${Kind.name}`,
      cells: values.length,
      ours,
      peer: { name: "copy", run: () => copy.set(values) },
      rounds: 11,
    });
    for (const scale of [linear(), log(), modulo()]) {
      yield row(`map ${scale.type}`, () => scale.map(values, { into }));
    }
    yield row("range", () => range(values));
    for (const how of REDUCTIONS) {
      yield row(`${how} into 900 x 750`, () => reduceBlocks(values, SIDE, columns, rows, how, 0));
    }
  }
}

function boundaries(blocks) {
  return Int32Array.from({ length: blocks + 1 }, (_, i) => (i * SIDE) / blocks);
}
