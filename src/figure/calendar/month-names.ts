import { calendarOf, monthsOf } from "../../grid/calendar.ts";
import { rewordDates } from "../../grid/date-labels.ts";
import type { Grid } from "../../grid/grid.ts";
import type { Locale } from "../../text/locale.ts";
import { MONTHS, shortName } from "../../time/names.ts";
import { pixelsOfCells } from "../axis/bands.ts";
import type { Plot } from "../layout/block.ts";
import { CAPTION, LABEL, type TextStyle } from "../layout-context.ts";
import type { TextMark } from "../marks.ts";

const SMALL_NAME: TextStyle = { ...CAPTION, size: LABEL.size - 2 };

/**
 * In a calendar with the "months" layout, writes each month's name in the empty row before its
 * first week.
 */
export function monthNames(grid: Grid, { x, y, context }: Plot, locale: Locale): TextMark[] {
  const layout = calendarOf(grid);
  if (layout?.name !== "months") return [];
  const names = rewordDates(MONTHS.map(shortName), locale);
  return layout.strips.flatMap((strip) => {
    const across = pixelsOfCells(x.bands, [strip.left, strip.left + 7]);
    const down = pixelsOfCells(y.bands, [strip.top - 1, strip.top]);
    const height = down ? down[1] - down[0] : 0;
    const style = [CAPTION, SMALL_NAME].find(({ size }) => context.scaledPx(size) <= height);
    if (!across || !down || !style) return [];
    const name = context.fit(names[monthsOf(strip)[0].month], across[1] - across[0], style);
    // If the row is tall, the name stays near its own month, and is not centred.
    const inset = Math.min(height / 2, context.scaledPx(style.size * 0.8));
    return context.text(name, across[0], y.bands.isFlipped ? down[0] + inset : down[1] - inset, {
      style,
    });
  });
}
