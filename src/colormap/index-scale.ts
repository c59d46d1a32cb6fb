import { memoize } from "../memo/memoize.ts";
import { linear } from "../scale/type/linear.ts";

/** The scale that gives each whole number below `levels` that same level. */
export const indexScale = /* @__PURE__ */ memoize((levels: number) =>
  linear({ domain: [0, levels - 1], levels }),
);
