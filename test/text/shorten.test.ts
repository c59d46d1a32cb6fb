import fc from "fast-check";
import { expect, test } from "vitest";
import { shorten, shortenAll } from "../../src/text/shorten.ts";

const within = (room) => (line) => [...line].length <= room;

test("text that fits is left alone, and other text loses its end", () => {
  expect(shorten("Reykjavík", within(9))).toBe("Reykjavík");
  expect(shorten("New York City", within(5))).toBe("New…");
  expect(shorten("Oslo", within(1))).toBe("");
});

test("an accent or a joined picture is never cut in two", () => {
  expect(shorten("ae\u0301e\u0301e\u0301", within(5))).toBe("ae\u0301…");
  expect(shorten("a👩‍🚀👩‍🚀", within(6))).toBe("a👩‍🚀…");
});

test("labels that differ only in the middle keep that middle", () => {
  const labels = [1, 2, 3].map(
    (n) => `checkout-service-production-${n}-europe-west-cluster.example.internal`,
  );
  expect(shortenAll(labels, within(24))).toEqual(
    [1, 2, 3].map((n) => `checko…production-${n}-eur…`),
  );
});

test("the whole word that differs is kept, wherever it is", () => {
  const labels = ["Number of patients in trial 2019", "Number of patients in trial 2020", "Other"];
  expect(shortenAll(labels, within(14))).toEqual(["Number of…2019", "Number of…2020", "Other"]);
});

test("short words keep their start, and are never cut to a scrap of their middle", () => {
  expect(shortenAll(["cards", "cache"], within(4))).toEqual(["car…", "cac…"]);
  expect(shortenAll(["carded", "cached"], within(3))).toEqual(["", ""]);
});

test("labels that were equal stay equal, and ones that cannot be told apart are left out", () => {
  expect(shortenAll(["abcdefgh", "abcdefgh"], within(4))).toEqual(["abc…", "abc…"]);
  expect(shortenAll(["aaaaaaaaa", "aaaaaaaaaa"], within(4))).toEqual(["", ""]);
});

test("names built from shared parts all fit, all show, and stay distinct", () => {
  const part = (...words) => fc.constantFrom(...words);
  const name = fc
    .tuple(
      part("checkout-service-production", "checkout-service-preview"),
      fc.integer({ min: 0, max: 120 }),
      part("europe-west-cluster", "europe-east-cluster"),
      part("example.internal", "example.internal.old"),
    )
    .map((parts) => parts.join("-"));
  fc.assert(
    fc.property(fc.uniqueArray(name, { maxLength: 40 }), fc.nat(50), (labels, spare) => {
      const fits = within(16 + spare);
      const lines = shortenAll(labels, fits);
      expect(lines.every((line) => line && fits(line))).toBe(true);
      expect(new Set(lines).size).toBe(labels.length);
    }),
    { seed: 11, numRuns: 200 },
  );
});

test("in any room, no two distinct labels are shown alike", () => {
  const label = fc.string({
    unit: fc.constantFrom("a", "b", " ", "…"),
    maxLength: 14,
    size: "max",
  });
  fc.assert(
    fc.property(fc.uniqueArray(label, { maxLength: 30 }), fc.nat(12), (labels, room) => {
      const shown = shortenAll(labels, within(room)).filter(Boolean);
      expect(shown.every(within(room))).toBe(true);
      expect(new Set(shown).size).toBe(shown.length);
    }),
    { seed: 11, numRuns: 300 },
  );
});
