// Runs the browser tests themselves in Firefox.
import { join } from "node:path";
import base from "../../vitest.config.js";

export default {
  test: {
    ...base.test,
    include: ["test/{dom,bindings}/**/*.test.ts"],
    alias: [
      { find: /.*\/scripts\/chromium\.js$/, replacement: join(import.meta.dirname, "launch.js") },
    ],
    fileParallelism: false,
  },
};
