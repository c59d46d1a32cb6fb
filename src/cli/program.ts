import { readFileSync } from "node:fs";
import { Command, type Option } from "commander";
import { figureFlags } from "./flags/figure-flags.ts";
import { choice, collect, flag } from "./flags/flag.ts";
import { matrixFlags } from "./flags/matrix-flags.ts";
import { readFlags } from "./flags/read-flags.ts";
import { scaleFlags } from "./flags/scale-flags.ts";
import { printable, type Streams } from "./streams.ts";

const EXAMPLES = `
Examples:
  fairheat data.csv -o out.png --scale log --palette magma
  fairheat flights.csv --x destination --y origin --value count -o routes.svg
  fairheat genes.tsv --normalize --cluster -o figure.pdf
  fairheat diff before.csv after.csv -o change.png
  fairheat inspect data.csv
  fairheat levels --scale log 0 10 1000

"fairheat render --help" lists the options for reading, scaling and painting.`;

/** The commands and their flags. Each command's code is loaded only when it runs. */
export function makeProgram(streams: Streams): Command {
  const manifest = readFileSync(new URL("../../package.json", import.meta.url), "utf8");
  const program = new Command("fairheat")
    .description("Paints a table of numbers as a heatmap, with exact and fair colour levels.")
    .usage("[command] <file> [options]")
    .version((JSON.parse(manifest) as { version: string }).version)
    .addHelpText("after", EXAMPLES)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: (text) => streams.stdout.write(text),
      writeErr: (text) => streams.stderr.write(text),
      outputError: (text, write) =>
        write(`fairheat: ${printable(text.replace(/^error: /, "").trim())}\n`),
    });
  const command = (name: string, description: string, flags: Option[]): Command =>
    flags.reduce(
      (built, option) => built.addOption(option),
      program.command(name, { isDefault: name === "render" }).description(description),
    );
  const FILE = "CSV, JSON, Excel, Parquet, NumPy and more; - reads standard input";

  command("render", "paint a file as PNG, SVG, PDF or HTML (the default command)", pictureFlags())
    .argument("<file>", FILE)
    .action(async (file, flags) =>
      (await import("./commands/render.ts")).render(file, flags, streams),
    );

  command("diff", "paint one file minus another, matched by label", pictureFlags().map(forDiff))
    .argument("<before>", FILE)
    .argument("<after>", "the file that it is taken from")
    .action(async (before, after, flags) =>
      (await import("./commands/diff.ts")).diff(before, after, flags, streams),
    );

  command("inspect", "show how a file is read, and how well each scale suits it", [
    flag("--json", "print the grid as read, with null for missing cells"),
    ...readFlags(),
  ])
    .argument("<file>", FILE)
    .action(async (file, flags) =>
      (await import("./commands/inspect.ts")).inspect(file, flags, streams),
    );

  command("levels", "print a scale's buckets or the levels of some values, or save the scale", [
    flag("-o, --output <file>", "write a saved scale (.json) or the table (.csv, .txt)"),
    flag("--csv", "print CSV").conflicts("json"),
    flag("--json", "print the saved scale, or the values' levels, as JSON"),
    flag("--fit <file>", "fit the scale to a file; repeat it to fit several", collect),
    ...scaleFlags(),
    ...readFlags(),
  ])
    .argument("[values...]", "numbers to find the levels of")
    .action(async (values, flags) =>
      (await import("./commands/levels.ts")).levels(values, flags, streams),
    );

  return program;
}

function pictureFlags(): Option[] {
  return [
    flag(
      "-o, --output <file>",
      "a .png, .svg, .pdf, .html, .table.html or .csv file; - is standard output",
    ),
    choice("--format <name>", "the output's kind", [
      "png",
      "svg",
      "pdf",
      "html",
      "table",
      "csv",
      "terminal",
    ]),
    ...readFlags(),
    ...matrixFlags(),
    ...scaleFlags(),
    ...figureFlags(),
  ];
}

function forDiff(option: Option): Option {
  if (option.long === "--tolerance") option.description = "a change no larger than this is 0";
  return option;
}
