// Remakes docs/reference from the built package. test/reference.test.ts fails while it is stale.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { entryPoints } from "./reference/declarations.js";
import { referencePages } from "./reference/pages.js";

const FOLDER = "docs/reference";

const pages = await referencePages(entryPoints());
rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
for (const [name, text] of pages) writeFileSync(`${FOLDER}/${name}`, text);
