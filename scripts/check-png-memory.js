// Paints 10,000 PNGs, four at a time as a server would, and checks that the memory levels off.
import { toPNG } from "fairheat/node";

const QUARTER = 2500;
const AT_ONCE = 4;
/** In megabytes. Leaking each figure's pixels would add 160 from the second quarter to the last. */
const MOST_GROWTH = 40;

const paint = (n) =>
  toPNG([[0, 256]], { width: 160, height: 100, title: `Picture ${n}`, bare: n % 2 > 0 });

const peaks = [0, 0, 0, 0];
for (let done = 0; done < peaks.length * QUARTER; done += AT_ONCE) {
  await Promise.all(Array.from({ length: AT_ONCE }, (_, k) => paint(done + k)));
  const quarter = Math.floor(done / QUARTER);
  peaks[quarter] = Math.max(peaks[quarter], process.memoryUsage.rss() / 1e6);
}

const isLevel = peaks[3] - peaks[1] < MOST_GROWTH;
console.log("10,000 PNGs");
console.log(`  ${peaks.map(Math.round).join(", ")} MB by quarter${isLevel ? "" : ": NOT LEVEL"}`);
if (!isLevel) process.exitCode = 1;
