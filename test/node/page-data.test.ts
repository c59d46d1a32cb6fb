import fc from "fast-check";
import { expect, test } from "vitest";
import { pack, unpack } from "../../src/node/page-data.ts";

const lookalike = fc.constantFrom("$", "$Date:0", "$String:$", "$Float64Array:", "</script>");
const leaf = fc.oneof(
  fc.double().filter((value) => !Object.is(value, -0)),
  fc.bigInt(),
  fc.date({ noInvalidDate: true }),
  fc.string(),
  lookalike,
  fc.float64Array(),
  fc.bigInt64Array(),
  fc.uint16Array().map((array) => array.subarray(1)),
);

test("a page's data comes back as it went in, and cannot end its script element", () => {
  const record = fc.dictionary(fc.oneof(fc.string(), lookalike), fc.oneof(leaf, fc.array(leaf)));
  fc.assert(
    fc.property(record, (data) => {
      expect(pack(data)).not.toContain("<");
      expect(unpack(pack(data))).toEqual(data);
    }),
    { seed: 1, numRuns: 200 },
  );
});
