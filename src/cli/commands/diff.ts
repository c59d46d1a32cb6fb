import { FairheatError } from "../../error/fairheat-error.ts";
import { finiteFromZero } from "../../error/rules.ts";
import type { Grid } from "../../grid/grid.ts";
import { LINE_KEYS, LINES } from "../../grid/lines.ts";
import { isPanels } from "../../grid/panels.ts";
import { difference } from "../../shape/matrix/index.ts";
import { loadData } from "../load.ts";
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
    const old = derived(await loadData(before, flags, streams), flags, streams);
    const now = derived(await loadData(after, flags, streams), flags, streams);
    const change = difference(old, now, { tolerance });
    // The panels of one file all have the same rows and columns, so the first speaks for them.
    const grids = [old, now, change].map((data) => (isPanels(data) ? data.panels[0] : data));
    for (const part of flags.quiet || !grids[0] ? [] : unmatched(grids)) {
      streams.stderr.write(
        `fairheat: warning: ${part} in one file only, and so shown as missing.\n`,
      );
    }
    return clustered(change, flags, streams);
  });
}

/** What only one of two grids has, such as "2 rows are". */
function unmatched([old, now, change]: readonly Grid[]): string[] {
  if (old.calendar && now.calendar) {
    const isSameSpan =
      old.calendar.first === now.calendar.first && old.calendar.last === now.calendar.last;
    return isSameSpan ? [] : ["some days are"];
  }
  return LINES.flatMap((line) => {
    const size = LINE_KEYS[line].count;
    const count = 2 * change[size] - old[size] - now[size];
    return count === 0 ? [] : count === 1 ? `1 ${line} is` : `${count} ${line}s are`;
  });
}
