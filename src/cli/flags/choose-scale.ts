import { existsSync } from "node:fs";
import { checkName } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import { openSource } from "../../node/read-source.ts";
import { restoreScale } from "../../scale/restore-scale.ts";
import type { Scale } from "../../scale/scale.ts";
import { OPTION_KEYS, SCALE_NAMES, type ScaleSpec } from "../../scale/spec.ts";
import { pick } from "./flag.ts";
import type { ScaleFlags } from "./scale-flags.ts";

/** A saved scale is a few kilobytes. Anything much larger is some other file. */
const MAX_SAVED = 1 << 20;

/** The scale that the flags ask for: a saved one, or a name and options that are yet to be fitted. */
export async function chooseScale(flags: ScaleFlags): Promise<Scale | ScaleSpec> {
  const options = pick(flags, OPTION_KEYS);
  const { scale = options.edges ? "threshold" : "linear" } = flags;
  const name = SCALE_NAMES.find(
    (known) => known.toLowerCase() === scale.toLowerCase().replace("-", ""),
  );
  if (name || !(/[./\\]/.test(scale) || existsSync(scale))) {
    return { type: checkName("--scale", name ?? scale, SCALE_NAMES), ...options } as ScaleSpec;
  }
  const [extra] = Object.keys(options);
  if (extra !== undefined) {
    throw new FairheatError("option", `A saved scale is used as it is, so ${extra} cannot be set.`);
  }
  const text = await readSaved(scale);
  try {
    return restoreScale(text);
  } catch (error) {
    if (!(error instanceof FairheatError)) throw error;
    throw new FairheatError(error.code, `${scale}: ${error.message}`);
  }
}

async function readSaved(path: string): Promise<string> {
  const input = await openSource(path, path);
  let bytes = Buffer.alloc(0);
  try {
    for await (const block of input.blocks) {
      bytes = Buffer.concat([bytes, block]);
      if (bytes.length > MAX_SAVED) {
        throw new FairheatError("data", `${path}: this is too large to be a saved scale.`);
      }
    }
  } finally {
    await input.close();
  }
  // Redirecting with > in Windows PowerShell writes UTF-16, which starts with these two bytes.
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8");
}
