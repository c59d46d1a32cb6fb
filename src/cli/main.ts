#!/usr/bin/env node
import { run } from "./run.ts";

// A reader such as `head` closes the pipe once it has enough, which is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.stderr.write(`fairheat: cannot write: ${error.message}\n`);
  process.exit(error.code === "EPIPE" ? 0 : 1);
});
process.stderr.on("error", () => {});

// No top-level await, since this is also bundled as CommonJS.
void run(process.argv.slice(2), process).then((code) => (process.exitCode = code));
