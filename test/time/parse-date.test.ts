import { expect, test } from "vitest";
import { parseDate } from "../../src/time/parse-date.ts";

test.each([
  ["2024-01-31", "2024-01-31T00:00Z"],
  ["2024/1/31 13:05:09.25", "2024-01-31T13:05:09.250Z"],
  ["2024-01", "2024-01-01T00:00Z"],
  ["20240131", "2024-01-31T00:00Z"],
  ["31-Jan-24", "2024-01-31T00:00Z"],
  ["January 31st, 2024 12:30 AM", "2024-01-31T00:30Z"],
  ["Jan 2024", "2024-01-01T00:00Z"],
  ["2024-01-31T24:00", "2024-02-01T00:00Z"],
  ["2024-01-31T13:00+05:30", "2024-01-31T07:30Z"],
  ["Wed, 31 Jan 2024 13:00:00 GMT", "2024-01-31T13:00Z"],
  ["Wed Jan 31 2024 13:00:00 GMT-0500 (Eastern Standard Time)", "2024-01-31T18:00Z"],
  ["0099-01-01", "0099-01-01T00:00Z"],
])("%s is %s", (text, iso) => {
  const { time, offset = 0 } = parseDate(text)!;
  expect(time - offset).toBe(Date.parse(iso));
});

test("01/02/03 needs an order, and follows it", () => {
  const orders = [undefined, "dmy", "mdy", "ymd"] as const;
  expect(orders.map((order) => parseDate("01/02/03", order)?.time)).toEqual([
    undefined,
    Date.UTC(2003, 1, 1),
    Date.UTC(2003, 0, 2),
    Date.UTC(2001, 1, 3),
  ]);
});

test.each([
  "2023-02-29",
  "2024-13-01",
  "2024-01-31 25:00",
  "2024-01-31 13:00 EST",
  "Item 2024",
  "7",
])("%s is not a date", (text) => expect(parseDate(text, "dmy")).toBeUndefined());

test("a UTC timestamp is read to the millisecond, unless its day does not exist", () => {
  const time = Date.UTC(2024, 1, 29, 23, 59, 58, 7);
  expect(parseDate("2024-02-29T23:59:58.007Z")).toEqual({ time, offset: 0 });
  expect(parseDate("2023-02-29T00:00:00Z")).toBeUndefined();
});
