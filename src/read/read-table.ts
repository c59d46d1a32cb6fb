import type { Grid } from "../grid/grid.ts";
import type { Panels } from "../grid/panels.ts";
import { Evidence } from "./advice/evidence.ts";
import { assemble } from "./assemble/assemble.ts";
import type { Reading } from "./reading.ts";
import type { RawTable } from "./table.ts";

/** Makes a grid of a table. Errors and doubts get advice, which is first tried on the rows seen. */
export async function readTable(table: RawTable, reading: Reading): Promise<Grid | Panels> {
  const evidence = new Evidence(table);
  const [warnings, omissions] = [reading.warnings.length, reading.omissions.length];
  const adviser = async () => new (await import("./advice/adviser.ts")).Adviser(evidence, reading);
  try {
    const grid = await assemble(table, reading, evidence);
    if (reading.doubts.length > 0) await (await adviser()).warn();
    return grid;
  } catch (error) {
    // What was said of a table that could not be read would only distract from the error.
    reading.warnings.length = warnings;
    reading.omissions.length = omissions;
    const { refusal } = reading;
    if (!refusal || refusal.topic === "choice") throw error;
    reading.fail(refusal.place, await (await adviser()).explain(refusal));
  }
}
