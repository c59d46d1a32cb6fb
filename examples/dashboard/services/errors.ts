// Made-up error counts for 200 services over 90 days, and how to colour them.
import { type HeatmapOptions, pivot } from "fairheat";

const DAY = 86_400_000;
const LAST_DAY = Date.parse("2024-07-18");
const AREAS =
  "auth billing cart catalog checkout email export feed fraud geo images invoices ledger orders payments pricing reviews search shipping users".split(
    " ",
  );
const ROLES = "api cache cron db gateway indexer queue sync web worker".split(" ");

/** A number in [0, 1) that looks random, and is always the same for the same two arguments. */
function noise(a: number, b: number): number {
  return Math.abs(Math.sin(a * 12.9898 + b * 78.233) * 43_758.5453) % 1;
}

function record(service: string, index: number, day: number) {
  const area = Math.floor(index / ROLES.length);
  const usual = 0.0005 + 0.006 * noise(index, -1) ** 3;
  const ownIncident = noise(index, day >> 1) > 0.97 ? 0.06 * noise(day, index) : 0;
  const sharedIncident = noise(area, day + 500) > 0.97 ? 0.03 * noise(index, day) : 0;
  const requests = Math.round((2000 + 90_000 * noise(index, -2)) * (0.8 + 0.4 * noise(day, -3)));
  const errors = Math.round(
    requests * (usual * (0.5 + noise(index, day)) + ownIncident + sharedIncident),
  );
  return {
    service,
    date: new Date(LAST_DAY - day * DAY),
    requests,
    errors,
    rate: errors / requests,
  };
}

export const RECORDS = AREAS.flatMap((area) => ROLES.map((role) => `${area}-${role}`)).flatMap(
  (service, index) => Array.from({ length: 90 }, (_, day) => record(service, index, day)),
);

const dayName = new Intl.DateTimeFormat("en", { month: "short", day: "numeric", timeZone: "UTC" });

/** The rate is the colour. The counts come along as extras, for the tooltip. */
export const ERRORS = pivot(RECORDS, {
  x: ({ date }) => dayName.format(date),
  y: "service",
  value: "rate",
  extras: { errors: { value: "errors" }, requests: { value: "requests" } },
});

/** The domain is fixed, so that a search does not change what a colour means. */
export const COLORS = {
  scale: { type: "linear", domain: [0, 0.04] },
  palette: ["var(--slow-0)", "var(--degraded)", "var(--down)"],
  format: ".2%",
} satisfies HeatmapOptions;
