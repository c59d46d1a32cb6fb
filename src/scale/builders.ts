import { diverging } from "./diverging.ts";
import { linear } from "./linear.ts";
import { log } from "./log.ts";
import { midpoint } from "./midpoint.ts";
import { modulo } from "./modulo.ts";
import { reverseLog } from "./reverse-log.ts";
import { split } from "./split.ts";
import { sqrt } from "./sqrt.ts";
import { symlog } from "./symlog.ts";
import { threshold } from "./threshold.ts";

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
