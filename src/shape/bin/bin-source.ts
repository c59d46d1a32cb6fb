import type { Source } from "../../grid/source.ts";
import { axisOption, type Columns } from "../records/field.ts";
import type { BinAxis } from "./bin-axis.ts";
import { bin, type BinOptions } from "./bin.ts";

/** A source over points in memory: each window gives the grid that `bin` would. */
export function binSource<Row>(points: Iterable<Row> | Columns, options: BinOptions<Row>): Source {
  const x = axisOption<Row, BinAxis<Row>>("binSource: x", options.x);
  const y = axisOption<Row, BinAxis<Row>>("binSource: y", options.y);
  return async (window) => {
    window.signal?.throwIfAborted();
    return bin(points, {
      ...options,
      x: { ...x, bins: window.width, domain: window.x ?? x.domain },
      y: { ...y, bins: window.height, domain: window.y ?? y.domain },
    });
  };
}
