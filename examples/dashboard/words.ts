import type { HeatmapOptions } from "fairheat";
import { createContext, useContext } from "react";
import { GERMAN_MESSAGES } from "./german-messages.ts";

const english = {
  ...formats("en-GB"),
  /** What every heatmap needs to speak the language. */
  heatmap: { locale: "en-GB" } as Pick<HeatmapOptions, "locale" | "messages">,
  about: "Made-up data, in UTC",
  live: "Live",
  backToLive: "Back to live",
  dark: "Dark",
  lastMinutes: "Last 15 minutes",
  wholeDay: "The whole day",
  selection: "Selection",
  clear: "Clear",
  requests: "Requests",
  median: "Median",
  p99: "99th percentile",
  withinSlo: "Within the SLO",
  latency: "Latency",
  latencyHint: "Requests by milliseconds taken. Drag to select a time, and pinch to zoom.",
  deploy: "Deploy",
  over: "over",
  ofAll: "of all",
  status: "Services",
  statusHint: "Health checks by team, on the same clock.",
  states: ["Healthy", "Degraded", "Down"],
  calendar: "Slow requests by day",
  calendarHint: "Choose a day to look into it.",
  slow: "Slow requests",
};

const german: typeof english = {
  ...formats("de"),
  heatmap: { locale: "de", messages: GERMAN_MESSAGES },
  about: "Erfundene Daten, in UTC",
  live: "Live",
  backToLive: "Zur Live-Ansicht",
  dark: "Dunkel",
  lastMinutes: "Letzte 15 Minuten",
  wholeDay: "Der ganze Tag",
  selection: "Auswahl",
  clear: "Aufheben",
  requests: "Anfragen",
  median: "Median",
  p99: "99. Perzentil",
  withinSlo: "Innerhalb des SLO",
  latency: "Latenz",
  latencyHint:
    "Anfragen nach Dauer in Millisekunden. Ziehen wählt einen Zeitraum, zwei Finger zoomen.",
  deploy: "Release",
  over: "über",
  ofAll: "von allen",
  status: "Dienste",
  statusHint: "Zustand nach Team, auf derselben Zeitachse.",
  states: ["In Ordnung", "Gestört", "Ausgefallen"],
  calendar: "Langsame Anfragen pro Tag",
  calendarHint: "Ein Klick auf einen Tag zeigt seinen Verlauf.",
  slow: "Langsame Anfragen",
};

function formats(locale: string) {
  return {
    number: new Intl.NumberFormat(locale, { maximumFractionDigits: 0 }),
    percent: new Intl.NumberFormat(locale, { style: "percent", maximumFractionDigits: 2 }),
    time: new Intl.DateTimeFormat(locale, { timeStyle: "medium", timeZone: "UTC" }),
    date: new Intl.DateTimeFormat(locale, { dateStyle: "long", timeZone: "UTC" }),
  };
}

export const LANGUAGES = { en: english, de: german };
export const Words = createContext(english);
export const useWords = (): typeof english => useContext(Words);
