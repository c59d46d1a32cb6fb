import { CommanderError } from "commander";
import { FairheatError } from "../error/fairheat-error.ts";
import { withPreset } from "./flags/matrix-flags.ts";
import { makeProgram } from "./program.ts";
import { printable, type Streams } from "./streams.ts";

const EXIT = { success: 0, failure: 1, usage: 2 };

/** Runs the command, and returns its exit code. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  try {
    const program = makeProgram(streams);
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(args[0] === "levels" ? args.map(asNumber) : args.map(withPreset), {
      from: "user",
    });
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.usage;
    const isOurs = error instanceof FairheatError;
    const message = isOurs ? error.message : `unexpected ${String(error)}`;
    streams.stderr.write(`fairheat: ${printable(message)}\n`);
    return isOurs && error.code === "option" ? EXIT.usage : EXIT.failure;
  }
}

/**
 * Rewrites negative numbers that commander would take for flags, such as -inf and -1E3, in a form
 * that it accepts.
 */
function asNumber(arg: string): string {
  if (/^-inf(?:inity)?$/i.test(arg)) return "-1e999";
  return /^-[\d.]+(?:E[+-]?\d+)?$/.test(arg) ? arg.toLowerCase().replace(/\.(?!\d)/, ".0") : arg;
}
