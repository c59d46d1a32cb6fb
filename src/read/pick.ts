import { show } from "../error/show.ts";
import { columnsNamed, suggestName } from "./cell/names.ts";
import type { Reading } from "./reading.ts";

/** One of the things that a file holds: a sheet, a member of an archive, or a key of JSON. */
export interface FilePart {
  name: string;
  /** How likely it is to be the one meant. The first with the most is read, and 0 means no table. */
  merit: number;
}

const MOST_LISTED = 8;

/**
 * The part that the `table` option names or numbers, or else the likeliest, with a warning. What
 * follows a "#" in the option is left for a table within that part.
 */
export function pick<Each extends FilePart>(
  kind: string,
  parts: readonly Each[],
  reading: Reading,
): Each {
  const part =
    reading.table === undefined ? likeliest(kind, parts, reading) : asked(kind, parts, reading);
  reading.partName = part.name;
  reading.note(kind[0].toUpperCase() + kind.slice(1), `${show(part.name)}, of ${parts.length}`);
  return part;
}

function likeliest<Each extends FilePart>(
  kind: string,
  parts: readonly Each[],
  reading: Reading,
): Each {
  const best = parts.reduce((most, part) => (part.merit > most.merit ? part : most));
  const others = parts
    .filter((part) => part !== best && (part.merit > 0 || best.merit === 0))
    .sort((a, b) => b.merit - a.merit)
    .map(({ name }) => name);
  if (others.length > 0) {
    const listed = others.slice(0, MOST_LISTED).map(show).join(", ");
    const advice = reading.advice("To read another, name it", { table: others[0] });
    const more = others.length > MOST_LISTED ? " and more" : "";
    reading.warn(
      {},
      `the ${kind} ${show(best.name)} was read, and not ${listed}${more}. ${advice}`,
    );
  }
  return best;
}

function asked<Each extends FilePart>(
  kind: string,
  parts: readonly Each[],
  reading: Reading,
): Each {
  const names = parts.map(({ name }) => name);
  const find = (name: string): Each | undefined =>
    parts[columnsNamed(names, name)[0] ?? Number(name) - 1];
  const wanted = reading.table ?? "";
  const cut = wanted.lastIndexOf("#");
  const whole = find(wanted);
  const part = whole ?? (cut > 0 ? find(wanted.slice(0, cut)) : undefined);
  if (!part) {
    const advice = suggestName(wanted, names);
    reading.fail({}, `there is no ${kind} ${show(wanted)}. ${advice}`, "option");
  }
  reading.table = whole ? undefined : wanted.slice(cut + 1);
  return part;
}
