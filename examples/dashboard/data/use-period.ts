import { useEffect, useMemo, useState } from "react";
import { DAY, type Sample, samples } from "./service.ts";

const LIVE = { step: 5000, count: 180 };
const WHOLE_DAY = { step: 600_000, count: DAY / 600_000 };

export interface Period {
  step: number;
  samples: Sample[];
}

export function dayPeriod(start: number): Period {
  return { step: WHOLE_DAY.step, samples: samples(start, WHOLE_DAY.step, WHOLE_DAY.count) };
}

/** One day, such as "2024-07-19", or with none the last quarter of an hour as it passes. */
export function usePeriod(day: string | undefined): Period {
  const { step, count } = LIVE;
  const latest = (): number => Math.floor(Date.now() / step) * step;
  const [end, setEnd] = useState(latest);
  useEffect(() => {
    const timer = setInterval(() => setEnd(latest), 500);
    return () => clearInterval(timer);
  }, []);
  const from = day ? Date.parse(day) : end - count * step;
  return useMemo(
    () => (day ? dayPeriod(from) : { step, samples: samples(from, step, count) }),
    [day, from],
  );
}
