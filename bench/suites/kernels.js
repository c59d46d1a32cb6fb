import assert from "node:assert/strict";
import { range } from "../../dist/kernel/range.js";
import { reduceBlocks, REDUCTIONS } from "../../dist/kernel/reduce/reduce.js";
import { linear, log, modulo, quantile, sqrt } from "../../dist/scale/index.js";
import { heavyTailed } from "../data.js";

const ABOUT_ZERO = { center: 0, weightBelow: 1 };

export const title = "Each kernel beside a plain copy of its 4096² input, per cell";

const SIDE = 4096;

export function* cases() {
  const into = new Uint8Array(SIDE * SIDE);
  const [columns, rows] = [boundaries(900), boundaries(750)];
  for (const Kind of [Int32Array, Float32Array, Float64Array]) {
    const values = heavyTailed(Kind, SIDE * SIDE);
    const copy = values.slice();
    const row = (name, ours, atMost) => ({
      name: `${name}, ${Kind.name}`,
      cells: values.length,
      ours,
      peer: { name: "a copy", run: () => copy.set(values) },
      atMost,
      rounds: 11,
    });
    for (const scale of [linear(), log(), sqrt(), quantile(values), modulo()]) {
      const map = () => scale.map(values, { into });
      yield {
        ...row(`map ${scale.type}`, map, targetOf(scale.type, Kind)),
        agree: () => checkLevels(scale, values, into),
      };
    }
    yield row("range", () => range(values));
    for (const how of REDUCTIONS) {
      yield row(`${how} into 900 x 750`, () =>
        reduceBlocks(values, SIDE, columns, rows, how, ABOUT_ZERO),
      );
    }
  }
}

function targetOf(type, Kind) {
  if (type === "modulo") return 5;
  return Kind === Float32Array || (Kind === Int32Array && type === "log") ? 3 : undefined;
}

/** Calling a scale searches its edges, and so shares no kernel with `map`. */
function checkLevels(scale, values, levels) {
  for (let i = 0; i < values.length; i += 101) assert.equal(levels[i], scale(values[i]));
}

function boundaries(blocks) {
  return Int32Array.from({ length: blocks + 1 }, (_, i) => (i * SIDE) / blocks);
}
