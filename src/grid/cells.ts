import { isRecord, refuse } from "../error/check.ts";
import { show } from "../error/show.ts";
import type { NumberArray, Values } from "../kernel/arrays.ts";
import { isNumberArray, isValues } from "../kernel/doubles.ts";
import { holdsWords, indexWords } from "./words.ts";

/** A grid's cells, as the kernels can read them. */
interface DenseCells {
  values: NumberArray;
  wide?: Values;
  categories?: readonly string[];
  hasSeenOrder?: boolean;
}

interface WithExtras {
  extras?: Readonly<Record<string, NumberArray>>;
}

/** Reads the cells of a grid from one list, or from a list for each row. They may be words. */
export function readCells(
  parts: readonly Values[],
  width: number,
  height: number,
  categories?: readonly string[],
): DenseCells {
  if (!holdsWords(parts, categories)) return readNumbers("grid", parts, width, height);
  const cells = indexWords(parts, width * height, categories);
  return categories ? cells : { ...cells, hasSeenOrder: true };
}

/** Checks a grid's `extras`. A typed array of numbers is shared; anything else is copied. */
export function readExtras(extras: unknown, width: number, height: number): WithExtras["extras"] {
  if (extras == null) return undefined;
  if (!isRecord(extras) || isValues(extras)) {
    refuse("grid", `extras must be { name: values }, not ${show(extras)}.`, "data");
  }
  const read = (name: string, values: unknown): NumberArray => {
    const owner = `grid: the extra ${show(name)}`;
    if (!isValues(values)) refuse(owner, `it must be an array, not ${show(values)}.`, "data");
    if (values.length !== width * height) {
      const need = `${width} x ${height} cells need ${width * height} values`;
      refuse(owner, `${need}, not ${values.length}.`, "data");
    }
    return isNumberArray(values) ? values : readNumbers(owner, [values], width, height).values;
  };
  const given = Object.entries(extras).filter(([, values]) => values !== undefined);
  return Object.fromEntries(given.map(([name, values]) => [name, read(name, values)]));
}

/** The extras that `make` gives, one for each name. Undefined if there are no names. */
export function makeExtras<List>(
  names: Iterable<string>,
  make: (name: string) => List,
): Record<string, List> | undefined {
  const entries = [...names].map((name) => [name, make(name)] as const);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function extraNames({ extras }: WithExtras): string[] {
  return extras ? Object.keys(extras) : [];
}

/** A grid's extra, if it has one of this name. A name such as "constructor" finds nothing else. */
export function extraOf({ extras }: WithExtras, name: string): NumberArray | undefined {
  return extras && Object.hasOwn(extras, name) ? extras[name] : undefined;
}

function readNumbers(
  owner: string,
  parts: readonly Values[],
  width: number,
  height: number,
): DenseCells {
  const values = new Float64Array(width * height);
  let isRounded = false;
  let at = 0;
  for (const part of parts) {
    for (let i = 0; i < part.length; i++, at++) {
      const value = part[i];
      if (typeof value === "number") values[at] = value;
      else if (value == null) values[at] = NaN;
      else if (typeof value === "bigint" || typeof value === "boolean") {
        values[at] = Number(value);
        isRounded ||= !Number.isSafeInteger(values[at]);
      } else {
        const cell = `row ${Math.floor(at / width)}, column ${at % width}`;
        refuse(owner, `${cell}: ${show(value)} is not a number.`, "data");
      }
    }
  }
  if (!isRounded) return { values };
  const given = parts.length === 1 ? parts[0] : parts.flatMap((part) => [...part]);
  if (!Array.isArray(given)) return { values, wide: given };
  return { values, wide: given.map((value) => (typeof value === "boolean" ? +value : value)) };
}
