import { merged, percentile, slowCount, sum } from "../data/histogram.ts";
import type { Period } from "../data/use-period.ts";
import { type Address, go } from "../use-address.ts";
import { useWords } from "../words.ts";

interface Props extends Pick<Address, "selection"> {
  period: Period;
  isLive: boolean;
}

/** The headline figures of the selection, or of the whole period. */
export function Summary({ period, selection, isLive }: Props) {
  const words = useWords();
  const [from, to] = selection ?? [0, Infinity];
  const counts = merged(period.samples.filter(({ start }) => start >= from && start < to));
  const total = sum(counts);
  const figures = [
    [words.median, `${words.number.format(percentile(counts, 0.5))} ms`],
    [words.p99, `${words.number.format(percentile(counts, 0.99))} ms`],
    [words.withinSlo, words.percent.format(1 - slowCount(counts) / total)],
    [words.requests, words.number.format(total)],
  ];
  return (
    <div className="summary">
      {selection ? (
        <p>
          {words.selection}: {words.time.formatRange(from, to)}
          <button onClick={() => go({ selection: undefined })}>{words.clear}</button>
        </p>
      ) : (
        <p>{isLive ? words.lastMinutes : words.wholeDay}</p>
      )}
      <dl>
        {figures.map(([name, value]) => (
          <div className="card" key={name}>
            <dt>{name}</dt>
            <dd>{total > 0 ? value : "–"}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
