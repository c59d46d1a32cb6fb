// Remakes docs/pictures, which test/examples.test.ts then holds the examples to.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PAINTERS } from "../test/pictures.js";

const FOLDER = "docs/pictures";

rmSync(FOLDER, { recursive: true, force: true });
for (const program of PAINTERS) execFileSync(process.execPath, [program, FOLDER]);
for (const file of readdirSync(FOLDER)) {
  if (file.endsWith(".png")) console.log(join(FOLDER, file));
  else rmSync(join(FOLDER, file));
}
