// Pushes all 2^31 integers from 0 up through `map`, and compares each level with the
// oracle's. With --no-wasm, it checks the JavaScript kernels.
import { linear, log, modulo, reverseLog, sqrt } from "../dist/scale/index.js";
import { firstWhere, level, reaches } from "../test/scale/oracle.js";

const TOTAL = 2 ** 31;
const STRIP = 2 ** 20;

if (process.argv.includes("--no-wasm")) delete globalThis.WebAssembly;

/** The default linear scale is a mere shift, so it is checked on another domain too. */
const SCALES = [[linear], [linear, { domain: [7, 2e9] }], [log], [sqrt], [reverseLog], [modulo]];

let failed = false;
for (const [build, options] of SCALES) {
  const scale = build(options);
  const { count, first } = verify(
    scale,
    scale.type === "modulo" ? cycleOracle() : edgeOracle({ type: scale.type, ...options }),
  );
  const outcome = count ? `${count} MISMATCHES, the first at ${first}` : "no mismatch";
  console.log(`${scale.type} on ${scale.domain.join(" to ")}: ${TOTAL} integers, ${outcome}`);
  failed ||= count > 0;
}
process.exitCode = failed ? 1 : 0;

function verify(scale, fillExpected) {
  const values = new Int32Array(STRIP);
  const [found, expected] = [Buffer.alloc(STRIP), Buffer.alloc(STRIP)];
  const mismatches = { count: 0, first: undefined };
  for (let start = 0; start < TOTAL; start += STRIP) {
    for (let i = 0; i < STRIP; i++) values[i] = start + i;
    scale.map(values, { into: found });
    fillExpected(expected, start);
    showProgress(scale.type, (start + STRIP) / TOTAL);
    if (found.equals(expected)) continue;
    const wrong = values.filter((_, i) => found[i] !== expected[i]);
    mismatches.count += wrong.length;
    mismatches.first ??= wrong[0];
  }
  return mismatches;
}

function edgeOracle(spec) {
  const starts = Array.from(
    { length: 256 },
    (_, k) => k && firstWhere(0, TOTAL, (value) => reaches(spec, value, k)),
  );
  const within = (offset) => Math.min(Math.max(offset, 0), STRIP);
  return (expected, start) => {
    for (const [k, from] of starts.entries()) {
      expected.fill(k, within(from - start), within((starts[k + 1] ?? TOTAL) - start));
    }
  };
}

/** Every strip is a whole number of periods. */
function cycleOracle() {
  const period = Buffer.from(Array.from({ length: 256 }, (_, v) => level({ type: "modulo" }, v)));
  return (expected) => expected.fill(period);
}

function showProgress(name, share) {
  if (process.stderr.isTTY)
    process.stderr.write(share < 1 ? `${name}: ${Math.floor(share * 100)}%\r` : "");
  else if (share < 1 && Number.isInteger(share * 4)) console.error(`${name}: ${share * 100}%`);
}
