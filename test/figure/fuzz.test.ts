import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

// In a process of its own, since a loop without end or a huge array could not be stopped in this one.
test("any JSON grid and options give a picture or a FairheatError, in bounded time and memory", () => {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=512", "test/figure/fuzz.js", "21", "1500"],
    { timeout: 55_000, encoding: "utf8" },
  );
  expect([stderr, status]).toEqual(["", 0]);
  const { pictures, errors, faults, megabytes } = JSON.parse(stdout);
  expect(faults).toEqual([]);
  expect(Math.min(pictures, errors)).toBeGreaterThan(200);
  expect(megabytes).toBeLessThan(1500);
});
