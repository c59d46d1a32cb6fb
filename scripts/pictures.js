// Remakes docs/pictures, which test/examples.test.ts then holds the examples to.
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";

const FOLDER = "docs/pictures";
const EXAMPLES = ["punch-card", "calendar", "correlations", "flights", "precipitation", "scales"];

rmSync(FOLDER, { recursive: true, force: true });
for (const name of EXAMPLES) execFileSync(process.execPath, [`examples/${name}.js`, FOLDER]);
for (const file of readdirSync(FOLDER)) {
  if (file.endsWith(".png")) console.log(join(FOLDER, file));
  else rmSync(join(FOLDER, file));
}
