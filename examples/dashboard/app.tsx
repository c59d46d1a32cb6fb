import { link, type View } from "fairheat/dom";
import { Fragment, useEffect, useState } from "react";
import { usePeriod } from "./data/use-period.ts";
import { Calendar } from "./panels/calendar.tsx";
import { Header } from "./panels/header.tsx";
import { Latency } from "./panels/latency.tsx";
import { Status } from "./panels/status.tsx";
import { Summary } from "./panels/summary.tsx";
import { useAddress } from "./use-address.ts";
import { useMedia } from "./use-media.ts";
import { LANGUAGES, Words } from "./words.ts";

export function App() {
  const { day, selection, language, theme } = useAddress();
  const period = usePeriod(day);
  const prefersDark = useMedia("(prefers-color-scheme: dark)");
  const isDark = theme ? theme === "dark" : prefersDark;
  const [latency, setLatency] = useState<View | null>(null);
  const [status, setStatus] = useState<View | null>(null);

  // The heatmaps take their colours from the page, so this is all that dark mode needs.
  useEffect(() => {
    document.documentElement.classList.toggle("dark", isDark);
    document.documentElement.lang = language;
  }, [isDark, language]);

  useEffect(
    () => (latency && status ? link([latency, status], "x") : undefined),
    [latency, status],
  );

  return (
    <Words value={LANGUAGES[language]}>
      <Header day={day} language={language} isDark={isDark} />
      <main>
        <Summary period={period} selection={selection} isLive={!day} />
        {/* Another day gets new views, with nothing zoomed. */}
        <Fragment key={day}>
          <Latency period={period} selection={selection} onView={setLatency} />
          <Status period={period} onView={setStatus} />
        </Fragment>
        <Calendar />
      </main>
    </Words>
  );
}
