import { FairheatError } from "../../error/fairheat-error.ts";
import { finiteFromZero } from "../../error/rules.ts";
import { difference } from "../../shape/matrix/index.ts";
import { load } from "../load.ts";
import { clustered, derived } from "../patterns.ts";
import { paint, type RenderFlags, withAutoScale } from "./render.ts";
import type { Streams } from "../streams.ts";

/** The diff command. Each file is normalized or correlated by itself; their difference is clustered. */
export async function diff(
  before: string,
  after: string,
  { tolerance, ...flags }: RenderFlags & { tolerance?: number },
  streams: Streams,
): Promise<void> {
  if (before === "-" && after === "-") {
    throw new FairheatError("option", "Only one of the two files can be standard input.");
  }
  finiteFromZero("diff: tolerance", tolerance ?? 0);
  await paint([before, after], withAutoScale(flags), streams, async () => {
    const old = derived(await load(before, flags, streams), flags, streams);
    const now = derived(await load(after, flags, streams), flags, streams);
    const change = difference(old, now, { tolerance });
    for (const [size, line] of [
      ["height", "row"],
      ["width", "column"],
    ] as const) {
      const count = 2 * change[size] - old[size] - now[size];
      if (count === 0 || flags.quiet) continue;
      const lines = count === 1 ? `1 ${line} is` : `${count} ${line}s are`;
      streams.stderr.write(
        `fairheat: warning: ${lines} in one file only, and so shown as missing.\n`,
      );
    }
    return clustered(change, flags, streams);
  });
}
