import { expect, test } from "vitest";
import { read } from "../read.ts";

test.each([
  ["01/02/2024|03/02/2024", { dateOrder: "dmy" }, "2024-02-01|2024-02-03"],
  ["13/02/2024|14/02/2024", { dateOrder: "dmy" }, "13/02/2024|14/02/2024"],
  ["1706745600|1706749200", { epoch: "seconds" }, "2024-02-01|2024-02-01 01:00"],
  [
    "1706745600|1706749200",
    { epoch: "seconds", timeZone: "Asia/Tokyo" },
    "2024-02-01 09:00|2024-02-01 10:00",
  ],
])(
  "the labels %s under %j are %s, in a wide table and as keys",
  async (labels, options, expected) => {
    const text = `t,k,n,m\n${labels
      .split("|")
      .map((label) => `${label},a,1,2\n`)
      .join("")}`;
    expect((await read(text, { ...options, labelColumns: "t" })).rows.join("|")).toBe(expected);
    expect((await read(text, { ...options, x: "k", y: "t" })).rows.join("|")).toBe(expected);
  },
);

test("labels that contradict dateOrder are refused", async () => {
  await expect(read("t,n\n13/02/2024,1\n", { dateOrder: "mdy" })).rejects.toThrow(
    'no date in the order "mdy"',
  );
});
