import { isRecord, refuse } from "./check.ts";
import { FairheatError } from "./fairheat-error.ts";
import { show } from "./show.ts";

/**
 * Opens a scale or a colour map that was saved as JSON, given as text or already parsed. It checks
 * the format's version and then calls `rebuild`. Any FairheatError from `rebuild` is reported as
 * damage to the saved data, since the caller gave no option that could be wrong.
 */
export function restoreSaved<Restored>(
  what: string,
  version: number,
  saved: unknown,
  rebuild: (record: Record<string, unknown>) => Restored,
): Restored {
  const damaged = (reason: string, cause: unknown): FairheatError =>
    new FairheatError("data", `The saved ${what} is damaged. ${reason}`, { cause });
  let record = saved;
  try {
    if (typeof saved === "string") record = JSON.parse(saved.replace(/^\ufeff/, ""));
  } catch (cause) {
    throw damaged("It is not valid JSON.", cause);
  }
  if (!isRecord(record) || !("fairheat" in record)) {
    throw new FairheatError("data", `This is not a saved ${what}: it has no "fairheat" version.`);
  }
  const found = record.fairheat;
  if (Number.isInteger(found) && (found as number) > version) {
    const message = `The ${what} was saved in format ${found}, which needs a newer fairheat.`;
    throw new FairheatError("data", message);
  }
  try {
    if (found !== version) refuse("version", `${show(found)} is not a format.`);
    return rebuild(record);
  } catch (cause) {
    throw cause instanceof FairheatError ? damaged(cause.message, cause) : cause;
  }
}
