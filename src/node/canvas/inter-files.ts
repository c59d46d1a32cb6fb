// Inter's font files, for a canvas package. They are part of the code, so that a bundle has them too.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { once } from "../../memo/once.ts";
import { FONT_FILES } from "./font-files.generated.ts";
import { findModule } from "./load-package.ts";

export type InterWeight = 400 | 600;

const NAMES = { 400: "Inter-Regular.ttf", 600: "Inter-SemiBold.ttf" };

export function interBytes(weight: InterWeight): Buffer {
  return brotliDecompressSync(Buffer.from(FONT_FILES[weight === 400 ? 0 : 1], "base64"));
}

/** For `canvas`, which takes only paths: the installed file, or in a bundle a temporary copy. */
export function interPath(weight: InterWeight): string {
  const manifest = findModule("fairheat/package.json");
  const installed = manifest && join(dirname(manifest), "fonts", NAMES[weight]);
  if (installed && existsSync(installed)) return installed;
  const copy = join(temporaryFolder(), NAMES[weight]);
  writeFileSync(copy, interBytes(weight));
  return copy;
}

const temporaryFolder = /* @__PURE__ */ once(() => {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
});
