import { CSV_MODULE } from "../csv.generated.ts";
import { lazyModule, type Module } from "../wasm.ts";

/** See assembly/csv.ts. */
interface CsvExports {
  split(size: number, delimiter: number, width: number, ...columns: number[]): number;
  numbers(lane: number, count: number, mark: number): void;
  times(lane: number, count: number): number;
  firstLines(lane: number, count: number): void;
}

export type CsvModule = Module<CsvExports>;

export const csvModule = /* @__PURE__ */ lazyModule<CsvExports>(CSV_MODULE);
