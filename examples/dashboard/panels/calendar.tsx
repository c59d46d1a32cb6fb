import { calendar, type Grid } from "fairheat";
import { Heatmap } from "fairheat/react";
import { useMemo } from "react";
import { merged, slowCount } from "../data/histogram.ts";
import { DAY } from "../data/service.ts";
import { dayPeriod } from "../data/use-period.ts";
import { go } from "../use-address.ts";
import { useMedia } from "../use-media.ts";
import { useWords } from "../words.ts";
import { Card } from "./card.tsx";

export function Calendar() {
  const words = useWords();
  // On a phone, fewer weeks leave each day wide enough for a finger.
  const weeks = useMedia("(max-width: 600px)") ? 13 : 51;
  const grid = useMemo(() => lastDays(7 * weeks), [weeks]);
  const open = (day: string): void => {
    go({ day, selection: undefined });
    scrollTo({ top: 0 });
  };
  return (
    <Card title={words.calendar} hint={words.calendarHint}>
      <Heatmap
        {...words.heatmap}
        id="calendar"
        grid={grid}
        scale="sqrt"
        palette={["var(--slow-0)", "var(--degraded)", "var(--down)"]}
        legend={{ title: words.slow, position: "bottom" }}
        cellLabels={false}
        gap={2}
        radius={3}
        zoom={false}
        brush={false}
        onClick={({ date }) => date && open(date)}
      />
    </Card>
  );
}

function lastDays(count: number): Grid {
  const today = Math.floor(Date.now() / DAY) * DAY;
  const days = Array.from({ length: count }, (_, i) => today - (i + 1) * DAY);
  const records = days.map((date) => ({ date, slow: slowCount(merged(dayPeriod(date).samples)) }));
  return calendar(records, { date: "date", value: "slow" });
}
