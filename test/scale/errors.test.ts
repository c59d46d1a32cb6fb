import { scaleLinear } from "d3-scale";
import { expect, test } from "vitest";
import {
  diverging,
  fromD3,
  linear,
  log,
  midpoint,
  modulo,
  quantile,
  reverseLog,
  split,
  sqrt,
  symlog,
  threshold,
} from "../../src/scale/index.ts";

const bad = (value: unknown): never => value as never;

test.each<[string, () => unknown, RegExp]>([
  ["a descending domain", () => linear({ domain: [5, 1] }), /descends.*"reverse"/],
  ["an endless domain", () => linear({ domain: [0, Infinity] }), /two finite numbers/],
  ["a domain of text", () => linear({ domain: bad(["0", "1"]) }), /two finite numbers/],
  ["one level", () => linear({ levels: 1 }), /levels must be a whole number from 2 to 256/],
  ["257 levels", () => diverging({ levels: 257 }), /diverging: levels/],
  ["a negative tolerance", () => linear({ tolerance: -1 }), /tolerance/],
  ["a misspelt option", () => log(bad({ ofset: 1 })), /"ofset". Did you mean "offset"/],
  ["options that are a number", () => sqrt(bad(3)), /must be an object, not 3/],
  ["a log of negatives", () => log({ domain: [-3, 1] }), /0 or more, not -3.*"symlog"/],
  ["a log of 0 with no offset", () => log({ offset: 0 }), /above 0, not 0.*"symlog"/],
  ["a root of negatives", () => sqrt({ domain: [-1, 1] }), /0 or more, not -1.*"symlog"/],
  ["a period of 0", () => modulo({ period: 0 }), /period must be a finite number above 0/],
  ["a domain for modulo", () => modulo(bad({ domain: [0, 1] })), /unknown option "domain"/],
  ["a reverseLog offset of 0", () => reverseLog({ offset: 0 }), /offset/],
  ["a negative constant", () => symlog({ constant: -1 }), /constant/],
  ["a midpoint with no value", () => midpoint(bad({})), /at must be a number between/],
  ["a midpoint at an end", () => midpoint({ domain: [0, 9], at: 9 }), /between 0 and 9, not 9/],
  ["a split with no level above", () => split({ levelsBelow: 256 }), /from 1 to 255/],
  ["an unknown side of a split", () => split({ above: bad("lg") }), /Did you mean "log"/],
  ["a mirror past all numbers", () => diverging({ center: 1e308 }), /largest number/],
  ["no edges", () => threshold({ edges: [] }), /1 to 255 numbers/],
  ["edges out of order", () => threshold({ edges: [2, 1] }), /1 follows 2/],
  ["an edge of NaN", () => threshold({ edges: [1, NaN] }), /edges\[1\]/],
  ["levels unlike the edges", () => threshold({ edges: [1], levels: 3 }), /must be 2/],
  ["a sample that is no array", () => quantile(bad(5)), /the sample must be an array/],
  ["a sample with no number", () => quantile([NaN, null]), /no finite value/],
  ["a d3 scale of colours", () => fromD3(scaleLinear(["red", "blue"])), /finite number, not "rgb/],
  ["a flat d3 scale", () => fromD3(scaleLinear([3, 3])), /same output/],
  ["a curve that turns back", () => fromD3(Math.sin, { domain: [0, 7] }), /turns back/],
  ["text for a value", () => linear()(bad("5")), /a number or a bigint, not "5"/],
  ["a level that is not there", () => linear({ levels: 4 }).bucket(4), /from 0 to 3, not 4/],
  ["text among values", () => linear().map([1, bad("2")]), /"2" at index 1 is not a number/],
  ["a short target", () => linear().map([1, 2], { into: new Uint8Array(1) }), /be 2, not 1/],
  ["a wide target", () => linear().map([1], { into: bad(new Int32Array(1)) }), /array of bytes/],
  ["a missing level of 256", () => linear().map([1], { missing: 256 }), /from 0 to 255/],
])("%s gets an error that names the cause", (_, call, message) => {
  expect(call).toThrow(
    expect.objectContaining({ name: "FairheatError", message: expect.stringMatching(message) }),
  );
});
