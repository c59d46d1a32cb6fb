import { Type, type DataType, type Field } from "@uwdata/flechette";
import { periodWriter } from "./pandas.ts";
import { countedTimes, type TypedColumn } from "./typed-column.ts";

const UNITS = ["s", "ms", "us", "ns"] as const;

/** The type of a column's values, whether it stores each one, or indices into a dictionary, or runs. */
export function valueType(type: DataType): DataType {
  if (type.typeId === Type.Dictionary) return valueType(type.dictionary);
  return type.typeId === Type.RunEndEncoded ? valueType(type.children[1].type) : type;
}

/** What an Arrow field's values mean, as its Schema.fbs defines them. */
export function arrowColumn({ name, type: stored, metadata }: Field): TypedColumn {
  const type = valueType(stored);
  if (metadata?.get("ARROW:extension:name") === "pandas.period")
    return {
      name,
      write: periodWriter(JSON.parse(metadata.get("ARROW:extension:metadata")!).freq),
    };
  if (type.typeId === Type.Timestamp) return { name, time: type.timezone ? "zoned" : "plain" };
  if (type.typeId === Type.Date) return { name, time: "plain" };
  if (type.typeId === Type.Time) return { name, write: countedTimes(UNITS[type.unit]) };
  if (type.typeId === Type.Duration)
    return { name, write: countedTimes(UNITS[type.unit]), isAmount: true };
  return {
    name,
    isText: [Type.Utf8, Type.LargeUtf8, Type.Utf8View].some((id) => id === type.typeId),
  };
}
