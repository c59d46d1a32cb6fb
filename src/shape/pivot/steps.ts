import { check } from "../../error/check.ts";
import { FairheatError } from "../../error/fairheat-error.ts";
import type { Axis } from "../../grid/axis.ts";
import { type Clock, looksLikeEpoch } from "../../time/clock.ts";
import { DAY, HOUR } from "../../time/names.ts";
import { LONGEST_BIN } from "../../time/range.ts";
import { steppedEdge } from "../bin/bin-edges.ts";
import { isBlank, looksLikeDate, toNumber } from "../records/to-number.ts";
import { timeAxis } from "./holes.ts";
import type { KeyClasses } from "./range-keys.ts";

const WEEK = 7 * DAY;

/** An endless series of bins, each labelled by its lower edge. */
interface StepBins {
  indexOf(key: unknown): number;
  edge(index: number): number;
  label(edge: number): string;
  axis: Axis;
}

/** Puts keys in bins of one width. The first key decides whether they are numbers or dates. */
export function stepClasses(option: string, step: number, clock: Clock): KeyClasses {
  let steps: StepBins | undefined;
  const choose = (key: unknown): StepBins => {
    const isEpoch = step % 1000 === 0 && step <= WEEK && looksLikeEpoch(roughly(key));
    if (!isEpoch && !looksLikeDate(key)) return numberSteps(step);
    check(Number.isInteger(step), option, "a whole number of milliseconds for dates", step);
    check(step <= LONGEST_BIN, option, "at most 100 years for dates", step);
    return timeSteps(step, clock, clock.instant(key));
  };
  return {
    indexOf: (key) => (isBlank(key) ? NaN : (steps ??= choose(key)).indexOf(key)),
    label: (index) => steps!.label(steps!.edge(index)),
    axis(indices) {
      if (!steps) return {};
      const { edge, axis } = steps;
      const edges = [...indices, indices.at(-1)! + 1].map(edge);
      // "(blank)" has no edges, nor has a day that a time zone skipped. The axis then has only labels.
      if (edges.every((at, i) => i === 0 || at > edges[i - 1])) return { edges, ...axis };
      return axis.dateLabels ? { dateLabels: true } : {};
    },
  };
}

function numberSteps(step: number): StepBins {
  const edge = steppedEdge(0, step);
  const indexOf = (key: unknown): number => {
    const value = toNumber(key);
    const near = Math.round(value / step);
    if (Number.isSafeInteger(near)) return edge(near) <= value ? near + 0 : near - 1;
    throw new FairheatError("data", `${value} cannot be put in a step of ${step}.`);
  };
  return { indexOf, edge, label: String, axis: {} };
}

/**
 * Steps of up to an hour follow real time, so that a repeated hour is not merged with itself.
 * Longer ones follow the clocks, so that a day begins at midnight all year.
 */
function timeSteps(step: number, clock: Clock, anInstant: number): StepBins {
  const shared = {
    label: (edge: number) => clock.label(edge),
    axis: { ...timeAxis(clock), dateLabels: true },
  };
  if (step <= HOUR) {
    const offset = clock.offsetAt(anInstant);
    const indexOf = (key: unknown): number => Math.floor((clock.instant(key) + offset) / step);
    return { ...shared, indexOf, edge: (index) => index * step - offset };
  }
  const origin = step % WEEK === 0 ? -clock.dayOfWeek(0) * DAY : 0;
  return {
    ...shared,
    indexOf: (key) => Math.floor((clock.read(key) - origin) / step),
    edge: (index) => clock.instantOf(origin + index * step),
  };
}

/** A number to the nearest thousand, and anything else as NaN. */
function roughly(key: unknown): number {
  return typeof key === "number" ? Math.round(key / 1000) * 1000 : NaN;
}
