import fc from "fast-check";
import { expect, test } from "vitest";
import { timeLabels } from "../../src/time/labels.ts";
import { timeTicks } from "../../src/time/ticks.ts";

const ticksOf = (from, to, count, timeZone?, tag?) =>
  timeTicks([Date.parse(from), Date.parse(to)], count, timeZone, tag).map(({ value, label }) => [
    new Date(value).toISOString().slice(5, 16),
    label,
  ]);
const labelsOf = (...args) => ticksOf(...args).map(([, label]) => label);

test("the first pass through a repeated hour has its ticks at their own instants", () => {
  expect(ticksOf("2024-10-27T00:10Z", "2024-10-27T00:20Z", 2, "Europe/Paris")).toEqual([
    ["10-27T00:10", "02:10"],
    ["10-27T00:15", "02:15"],
    ["10-27T00:20", "02:20"],
  ]);
});

test("ten minutes in which the clocks go back have ticks on both sides", () => {
  expect(ticksOf("2024-10-27T00:55Z", "2024-10-27T01:05Z", 2, "Europe/Paris")).toEqual([
    ["10-27T00:55", "02:55"],
    ["10-27T01:00", "02:00"],
    ["10-27T01:05", "02:05"],
  ]);
});

test("an hour that comes twice is told apart by its offset", () => {
  expect(labelsOf("2024-10-26T23:00Z", "2024-10-27T02:00Z", 3, "Europe/Paris")).toEqual([
    "01:00",
    "02:00 UTC+2",
    "02:00 UTC+1",
    "03:00",
  ]);
});

test("a day with no midnight has its tick where it begins", () => {
  expect(ticksOf("2024-09-07T04:00Z", "2024-09-09T03:00Z", 2, "America/Santiago")).toEqual([
    ["09-07T04:00", "Sep 7"],
    ["09-08T04:00", "Sep 8"],
    ["09-09T03:00", "Sep 9"],
  ]);
});

test("weeks start on Monday, and a month that comes twice names its year", () => {
  expect(labelsOf("2024-01-03", "2024-01-31", 4)).toEqual(["Jan 8", "Jan 15", "Jan 22", "Jan 29"]);
  expect(labelsOf("2023-03-01", "2024-05-01", 5).join()).toBe("Apr 2023,Jul,Oct,2024,Apr");
});

test("a locale words the ticks, in Gregorian months", () => {
  expect(labelsOf("2023-12-01", "2024-02-01", 2, "UTC", "fr")).toEqual(["déc.", "2024", "févr."]);
  expect(labelsOf("2023-01-01", "2024-01-01", 2, "UTC", "th")[0]).toContain("2023");
});

const CHANGES = [
  ["Europe/Paris", "2024-10-27T01:00Z"],
  ["Europe/Paris", "2024-03-31T01:00Z"],
  ["America/Santiago", "2024-09-08T04:00Z"],
  ["America/Santiago", "2024-04-07T03:00Z"],
  ["America/Havana", "2024-11-03T05:00Z"],
  ["Australia/Lord_Howe", "2024-04-06T15:00Z"],
  ["Pacific/Apia", "2011-12-30T10:00Z"],
  ["Asia/Kathmandu", "1985-12-31T18:30Z"],
];

test("around any clock change, each tick reads as Intl reads its instant, and no two alike", () => {
  const fields = { year: "numeric", month: "short", day: "numeric", hourCycle: "h23" };
  const clock = { hour: "2-digit", minute: "2-digit", second: "2-digit" };
  const cases = CHANGES.map(([timeZone, at]) => {
    const format = new Intl.DateTimeFormat("en-US", { ...fields, ...clock, timeZone });
    const read = (t) => Object.fromEntries(format.formatToParts(t).map((p) => [p.type, p.value]));
    return { timeZone, change: Date.parse(at), read };
  });
  const share = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);
  const count = fc.integer({ min: 3, max: 14 });
  const property = fc.property(fc.constantFrom(...cases), share, share, count, (zone, a, b, n) => {
    const span = Math.round(6e4 * 10 ** (a * 6.5));
    const from = Math.round(zone.change - span * b);
    const ticks = timeTicks([from, from + span], n, zone.timeZone);
    expect(ticks.length).toBeGreaterThan(0);
    expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
    for (const { value, label } of ticks) {
      const { year, month, day, hour, minute, second } = zone.read(value);
      const times = [`${hour}:${minute}:${second}`, second === "00" && `${hour}:${minute}`];
      const dates = [`${month} ${day}`];
      if (day === "1") dates.push(month, `${month} ${year}`, month === "Jan" && year);
      const isNewDay = zone.read(value - 1).day !== day;
      const truths = [
        ...times,
        ...times.map((t) => `${dates[0]} ${t}`),
        ...(isNewDay ? dates : []),
      ];
      expect(truths).toContain(label.replace(/ UTC.*/, ""));
      expect(value >= from && value <= from + span).toBe(true);
    }
  });
  fc.assert(property, { seed: 11, numRuns: 600 });
});

test("the instants of a tooltip share one precision, and a repeated one names its offset", () => {
  const labels = (times, ...rest) => timeLabels(times.map(Date.parse), ...rest);
  expect(labels(["2024-01-01T23:59:30Z", "2024-01-02T00:00Z"])).toEqual([
    "2024-01-01 23:59:30",
    "2024-01-02 00:00:00",
  ]);
  expect(labels(["2024-03-01"], "UTC", "de")).toEqual(["1. März 2024"]);
  expect(labels(["2024-10-27T01:30Z", "2024-10-27T02:00Z"], "Europe/Paris")).toEqual([
    "2024-10-27 02:30 UTC+1",
    "2024-10-27 03:00",
  ]);
});
