import { useMemo } from "react";
import { SERVICES } from "../data/service.ts";
import { useWords } from "../words.ts";
import { Card } from "./card.tsx";
import { overTime, Timeline, type TimelineProps } from "./timeline.tsx";

export function Status({ period, onView }: TimelineProps) {
  const words = useWords();
  const [healthy, degraded, down] = words.states;
  const grid = useMemo(
    () => ({
      ...overTime(period, ({ states }) => states),
      rowLabels: SERVICES.map(({ name }) => name),
      categories: words.states,
    }),
    [period, words],
  );
  return (
    <Card title={words.status} hint={words.statusHint}>
      <Timeline
        onView={onView}
        id="status"
        grid={grid}
        palette={{
          [healthy]: "var(--healthy)",
          [degraded]: "var(--degraded)",
          [down]: "var(--down)",
        }}
        yAxis={{ groups: SERVICES.map(({ team }) => team) }}
      />
    </Card>
  );
}
