import { diverging } from "./type/diverging.ts";
import { linear } from "./type/linear.ts";
import { log } from "./type/log.ts";
import { midpoint } from "./type/midpoint.ts";
import { modulo } from "./type/modulo.ts";
import { reverseLog } from "./type/reverse-log.ts";
import { split } from "./type/split.ts";
import { sqrt } from "./type/sqrt.ts";
import { symlog } from "./type/symlog.ts";
import { threshold } from "./type/threshold.ts";

/** The scales that options alone define, by name. */
export const BUILDERS = {
  linear,
  log,
  sqrt,
  modulo,
  reverseLog,
  midpoint,
  split,
  symlog,
  diverging,
  threshold,
};
