// Runs the programs in docs/recipes.md as they stand. Usage: node scripts/recipes.js [folder]
import * as fs from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { dataPath } from "../examples/data.js";

const folder = resolve(process.argv[2] ?? "out");
const programs = fs.readFileSync("docs/recipes.md", "utf8").matchAll(/^```js\n(.*?)^```/gms);
fs.mkdirSync(folder, { recursive: true });
// Inside the package, so that its name resolves to itself.
fs.mkdirSync("out", { recursive: true });
const work = fs.mkdtempSync(resolve("out/recipes-"));
try {
  fs.cpSync("examples/data", work, { recursive: true });
  for (const name of ["seattle-weather.csv", "cars.json"])
    fs.cpSync(dataPath(name), join(work, name));
  process.chdir(work);
  for (const [, code] of programs) {
    const [, picture] = /writeFile\("(.*?)"/.exec(code);
    fs.writeFileSync(`${picture}.js`, code);
    await import(pathToFileURL(`${picture}.js`));
    fs.cpSync(picture, join(folder, `recipe-${picture}`));
    console.log(join(folder, `recipe-${picture}`));
  }
} finally {
  process.chdir(folder);
  fs.rmSync(work, { recursive: true });
}
