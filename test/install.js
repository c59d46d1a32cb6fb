import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dirname, "..");

/**
 * A new folder in which the built package finds its plain dependencies and no others, except for
 * `extras`, which maps a package's name to its folder. The caller removes it.
 */
export function installWith(extras = {}) {
  const folder = mkdtempSync(join(tmpdir(), "fairheat-test-"));
  const modules = join(folder, "node_modules");
  mkdirSync(modules);
  const { files, dependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const file of [...files, "package.json"]) {
    cpSync(join(ROOT, file), join(modules, "fairheat", file), { recursive: true });
  }
  const plain = Object.keys(dependencies).map((name) => [name, join(ROOT, "node_modules", name)]);
  for (const [name, source] of [...plain, ...Object.entries(extras)]) {
    mkdirSync(dirname(join(modules, name)), { recursive: true });
    symlinkSync(source, join(modules, name), "junction");
  }
  return folder;
}
