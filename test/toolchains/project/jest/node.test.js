const { writeFileSync } = require("node:fs");
const { FairheatError, toSVG } = require("fairheat");
const { readGrid, toPDF } = require("fairheat/node");
const { grid, options } = require("../figure.cjs");

test("toSVG writes the title, and refuses a bad option", () => {
  expect(toSVG(grid, options)).toContain(options.title);
  expect(() => toSVG(grid, { width: -1 })).toThrow(FairheatError);
});

test.each(["png", "node"])("toPNG of fairheat/%s gives a PNG", async (entry) => {
  const file = await require(`fairheat/${entry}`).toPNG(grid, options);
  expect(String.fromCharCode(...file.subarray(1, 4))).toBe("PNG");
  writeFileSync(`jest-${entry}.png`, file);
});

test("readGrid loads the reader that it needs, and toPDF its canvas package", async () => {
  const read = await readGrid(Buffer.from("[[1, 2]]"));
  expect([...read.values]).toEqual([1, 2]);
  expect((await toPDF(read)).toString("latin1", 0, 5)).toBe("%PDF-");
});
