import type { Axis } from "../../grid/axis.ts";
import { BLANK_LABEL, rewordDates } from "../../grid/date-labels.ts";
import type { Locale } from "../../text/locale.ts";
import { groupsOf, type ResolvedAxis } from "./resolved-axis.ts";

/** The axis with its labels, ticks, groups and format in a picture's language. */
export function localizeAxis(resolved: ResolvedAxis, locale: Locale): ResolvedAxis {
  const { name, axis, keys } = resolved;
  const format = locale.customFormat(`${name}.format`, axis.format);
  if (!axis.dateLabels) return { ...resolved, format, labels: withBlankReworded(keys, locale) };
  const reworded = withDatesReworded(axis, locale);
  const labels = keys && rewordDates(keys, locale);
  return { ...resolved, format, labels, axis: reworded, groups: groupsOf(reworded) };
}

function withDatesReworded(axis: Axis, locale: Locale): Axis {
  const { ticks, groups } = axis;
  const labels = rewordDates(ticks?.map(({ label }) => label) ?? [], locale);
  return {
    ...axis,
    ticks: ticks?.map(({ at }, i) => ({ at, label: labels[i] })),
    groups: groups && rewordDates(groups, locale),
  };
}

function withBlankReworded(keys: ResolvedAxis["keys"], locale: Locale): ResolvedAxis["labels"] {
  const at = keys?.indexOf(BLANK_LABEL) ?? -1;
  return at < 0 ? keys : keys!.with(at, locale.say("blank"));
}
