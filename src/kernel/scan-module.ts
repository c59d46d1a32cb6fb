import { SCAN_MODULE } from "./scan.generated.ts";
import { lazyModule, type Kind } from "./wasm.ts";

/** See assembly/scan.ts. */
export interface ScanExports {
  range(kind: Kind, count: number): number;
  foldRows(kind: Kind, totals: number, count: number, rows: number, isFirst: boolean): void;
  foldColumns(kind: Kind, totals: number, blocks: number): void;
}

/** Apart from the map module, so that a bundle of scales alone does not carry it. */
export const scanModule = /* @__PURE__ */ lazyModule<ScanExports>(SCAN_MODULE);
