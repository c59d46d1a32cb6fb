import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

test("a program written against cf4981c, which opens scales that it saved, gives its answers", () => {
  const printed = execFileSync(process.execPath, ["test/released/program.js"], {
    encoding: "utf8",
  });
  expect(JSON.parse(printed)).toEqual(
    JSON.parse(readFileSync("test/released/answers.json", "utf8")),
  );
});
