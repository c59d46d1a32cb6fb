import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { IMPORT_PEAK_MEMORY } from "../../scripts/peak-memory.js";
import { BIN, fairheat, input, scratch } from "./command.ts";

const CLEAN = input("clean.csv");
const isPosix = process.platform !== "win32";

function node(...args: string[]) {
  return spawnSync(process.execPath, args, { encoding: "utf8" });
}

/** Arguments for Node that run a script before the command. */
function first(script: string): string[] {
  return ["--import", `data:text/javascript,${encodeURIComponent(script)}`];
}

test("a reader that closes the pipe early is no failure", async () => {
  const child = spawn(process.execPath, [BIN, "inspect", "-", "--json"]);
  child.stdin.end("123456,7\n".repeat(200_000));
  child.stdout.once("data", () => child.stdout.destroy());
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "exit")]);
  expect([code, stderr]).toEqual([0, ""]);
});

describe("the previous output", () => {
  function previous() {
    const path = scratch();
    fs.writeFileSync(path("out.svg"), "previous");
    const state = () => [fs.readFileSync(path("out.svg"), "utf8"), fs.readdirSync(path())];
    return { path, out: path("out.svg"), state };
  }

  /** Makes the command write half of a file, and then do `action`. */
  const midWrite = (action: string): string[] =>
    first(`import { open } from "node:fs/promises";
      const file = await open(process.execPath);
      Object.getPrototypeOf(file).writeFile = async function (content) {
        await this.write(content.slice(0, content.length / 2));
        ${action};
        await new Promise((resolve) => setTimeout(resolve, 30_000));
      };
      await file.close();`);

  test("stays whole when the data is bad", () => {
    const { out, state } = previous();
    expect(node(BIN, input("typo.csv"), "-o", out).status).toBe(1);
    expect(state()).toEqual(["previous", ["out.svg"]]);
  });

  test.runIf(isPosix)("stays whole when the disk fills up", () => {
    const { out, state } = previous();
    const full = midWrite(`throw Object.assign(new Error(), { errno: -28 })`);
    const { status, stderr } = node(...full, BIN, CLEAN, "-o", out);
    expect([status, stderr]).toEqual([1, expect.stringContaining("no space left on device")]);
    expect(state()).toEqual(["previous", ["out.svg"]]);
  });

  test.runIf(isPosix)("stays whole, with no draft left, when the write is interrupted", () => {
    const { out, state } = previous();
    const { signal } = node(
      ...midWrite(`process.kill(process.pid, "SIGINT")`),
      BIN,
      CLEAN,
      "-o",
      out,
    );
    expect([signal, ...state()]).toEqual(["SIGINT", "previous", ["out.svg"]]);
  });

  test.runIf(isPosix)("stays whole when the process is killed outright", () => {
    const { out, state } = previous();
    const { signal } = node(
      ...midWrite(`process.kill(process.pid, "SIGKILL")`),
      BIN,
      CLEAN,
      "-o",
      out,
    );
    expect([signal, state()[0]]).toEqual(["SIGKILL", "previous"]);
  });

  test.runIf(isPosix)("is replaced through a link, and keeps its permissions", async () => {
    const { path, out, state } = previous();
    fs.chmodSync(out, 0o600);
    fs.symlinkSync(out, path("link.svg"));
    await fairheat([CLEAN, "-o", path("link.svg")]);
    expect([state()[0].slice(0, 4), fs.statSync(out).mode & 0o777]).toEqual(["<svg", 0o600]);
  });
});

describe("a limit is refused in little memory", () => {
  const MIB = 2 ** 20;
  // The heap cap does not cover typed arrays, so the process reports its peak as well.
  const CAPPED = [
    "--max-old-space-size=64",
    ...first(`${IMPORT_PEAK_MEMORY} process.on("exit", () => console.log(peakMemory()))`),
  ];
  const npyStart = (side: number) => {
    const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${side}, ${side}), }\n`;
    return Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, "latin1");
  };
  const unique = `x,y\n${Array.from({ length: 50_000 }, (_, i) => `a${i},b${i}\n`).join("")}`;

  test.each([
    ["a JSON grid over 2^28 cells", '{"width":2e4,"height":2e4,"values":[]}', 0, "", "2^28"],
    ["an array over 2^28 cells", npyStart(20_000), 0, "", "2^28"],
    ["unique keys over 2^28 cells", unique, 0, "--x x --y y", "2^28"],
    ["bins over 2^28 cells", "x,y\n0,0\n1,1", 0, "--x x --y y --x-step 1e-5 --y-step 1e-5", "2^28"],
    ["an image over 2^28 pixels", "1,2", 0, "--bare --width 20000 --height 20000", "2^28"],
    ["a figure over 16,384 pixels a side", "1,2", 0, "--width 16385 --height 9000", "384"],
    ["JSON over 256 MiB", "[[1,2]]", 256 * MIB + 1, "", "256 MiB"],
    ["JSON nested over 64 deep", "[".repeat(1e6), 0, "", "limit of 64"],
    ["a CSV field over 1 MiB", 'a,b\n1,"', 500 * MIB, "", "1 MiB"],
  ])("%s", (_, content, size, flags, message) => {
    const path = scratch();
    fs.writeFileSync(path("input"), content);
    if (size > 0) fs.truncateSync(path("input"), size);
    const args = [path("input"), "-o", path("out.png"), ...flags.split(" ").filter(Boolean)];
    const { status, stdout, stderr } = node(...CAPPED, BIN, ...args);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(Number(stdout)).toBeLessThan(200 * MIB);
  });

  test("a page over 256 MiB, in no more than it takes to read the grid", () => {
    const [path, start, bytes] = [scratch(), npyStart(5800), 5800 * 5800 * 8];
    fs.writeFileSync(path("input"), start);
    fs.truncateSync(path("input"), start.length + bytes);
    const { status, stdout, stderr } = node(...CAPPED, BIN, path("input"), "-o", path("out.html"));
    expect([status, stderr]).toEqual([1, expect.stringContaining("a page's limit of 256 MiB")]);
    const read = node(
      ...CAPPED,
      BIN,
      path("input"),
      "--bare",
      "--width",
      "8",
      "-o",
      path("out.png"),
    );
    expect(Number(stdout) - Number(read.stdout)).toBeLessThan(50 * MIB);
  });

  test("and a CSV file larger than the heap is streamed", () => {
    const path = scratch()("long.csv");
    fs.writeFileSync(path, "x,y,note\n");
    // Each key first appears in a new block, which a careless reader would then keep alive.
    for (let i = 0; i < 1500; i++)
      fs.appendFileSync(path, `a rather long key ${i},p,${"z".repeat(7e4)}\n`);
    const { status, stdout } = node(...CAPPED, BIN, "inspect", path, "--x", "x", "--y", "y");
    expect([status, stdout]).toEqual([0, expect.stringContaining("1 x 1500 cells")]);
  });
});
