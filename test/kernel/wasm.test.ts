import { expect, test } from "vitest";
import { ENGINES } from "./engines.ts";

test("both modules start on first need where they are allowed, and none on import", () => {
  expect(ENGINES).toMatchObject([
    { name: "WebAssembly", attemptsOnImport: 0, started: 2 },
    { name: "JavaScript", attemptsOnImport: 0, started: 0 },
  ]);
});
