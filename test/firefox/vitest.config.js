// Runs the browser tests that matter most, as they are, in Firefox.
import { join } from "node:path";
import { timeouts } from "../../vitest.config.js";

/** By title, the tests that this driver cannot run. */
const CHROMIUM_ONLY = [
  "each time the pixel ratio changes", // DevTools
  "on paper", // PDF
  "light and dark mode", // media emulation
  "a pixel of many cells", // half pixels
  "a double click resets", // its two clicks are single ones
  "in forced colours", // media emulation
  "passes the keys to the page", // Firefox does not do so from any box
  "a content policy", // Firefox logs the refusal of WebAssembly as an error
];

export default {
  test: {
    ...timeouts,
    include: [
      "test/dom/{layouts,painting,page,pointer,keyboard,state,stream,source,scroll,labels,panels}.test.ts",
      "test/bindings/{react,element,page,browser,dashboard-services}.test.ts",
    ],
    testNamePattern: new RegExp(`^(?!.*(${CHROMIUM_ONLY.join("|")}))`),
    alias: [
      { find: /.*\/scripts\/chromium\.js$/, replacement: join(import.meta.dirname, "launch.js") },
    ],
    fileParallelism: false,
  },
};
