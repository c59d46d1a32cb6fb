import type { Cell } from "fairheat/dom";
import { useMemo } from "react";
import { percentile, sum } from "../data/histogram.ts";
import { BUCKETS, type Sample, SLO } from "../data/service.ts";
import { type Address, go } from "../use-address.ts";
import { useWords } from "../words.ts";
import { Card } from "./card.tsx";
import { overTime, Timeline, type TimelineProps } from "./timeline.tsx";

export function Latency({ period, selection, onView }: TimelineProps & Pick<Address, "selection">) {
  const words = useWords();
  const { samples, step } = period;
  const grid = useMemo(() => overTime(period, ({ counts }) => counts), [period]);
  const p99 = samples.map(
    ({ start, counts }) => [start + step / 2, percentile(counts, 0.99)] as const,
  );
  const deploys = samples.filter(({ isDeploy }) => isDeploy);
  return (
    <Card title={words.latency} hint={words.latencyHint}>
      <Timeline
        id="latency"
        grid={grid}
        // A fixed domain keeps a colour's meaning while the data moves.
        scale={{ type: "log", domain: [1, step / 4] }}
        palette={["var(--heat-0)", "var(--heat-1)", "var(--heat-2)", "var(--heat-3)"]}
        zero="transparent"
        yAxis={{ edges: BUCKETS }}
        legend={{ title: words.requests }}
        annotations={[
          { y: SLO, label: "SLO", color: "var(--down)" },
          { points: p99, label: "p99", color: "var(--line)" },
          ...deploys.map(({ start }) => ({ x: start, label: words.deploy })),
        ]}
        // The link brings the other panel's brush here too.
        selection={selection ? { x: selection } : null}
        onBrush={(region) => go({ selection: region?.x })}
        onView={onView}
        tooltip={(cell) => <Bucket cell={cell} sample={samples[cell.column]} />}
      />
    </Card>
  );
}

/** One bucket, and its place in the histogram of its moment. */
function Bucket({ cell: { row, x }, sample: { counts } }: { cell: Cell; sample: Sample }) {
  const { number, percent, time, ...words } = useWords();
  const [high, low] = [BUCKETS[row], BUCKETS[row + 1]];
  const tallest = Math.max(...counts);
  const bars = counts.map((count, i) => (
    <i
      key={i}
      className={i === row ? "here" : ""}
      style={{ height: `${100 * Math.sqrt(count / tallest)}%` }}
    />
  ));
  return (
    <div className="bucket">
      <small>{x && time.formatRange(...x)}</small>
      <strong>
        {high < Infinity ? number.formatRange(low, high) : `${words.over} ${number.format(low)}`} ms
      </strong>
      <span className="bars">{bars.toReversed()}</span>
      <span>
        {words.requests}: <b>{number.format(counts[row])}</b>
      </span>
      <small>
        {percent.format(counts[row] / sum(counts))} {words.ofAll}
      </small>
    </div>
  );
}
