import { configDefaults, defineConfig } from "vitest/config";

export const timeouts = { testTimeout: 60_000, hookTimeout: 120_000 };

/** These replace modules or globals, or register fonts, so each file gets a process of its own. */
const ISOLATED = [
  "test/{kernel,node,png}/**/*.test.ts",
  "test/read/**/scanner.test.ts",
  "test/bindings/jsdom.test.ts",
];

/** These take long, so `npm test` leaves them to `npm run test:slow`. */
const SLOW = [
  "test/{docs,examples}.test.ts",
  "test/bindings/dashboard*.test.ts",
  "test/dom/leaks.test.ts",
];

export default defineConfig({
  test: {
    // Vitest would leave a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    globalSetup: "test/dom/unpack-browser.js",
    projects: [
      { test: { ...timeouts, name: "isolated", include: ISOLATED } },
      // On a busy host these can take five times as long as usual.
      { test: { ...timeouts, name: "slow", include: SLOW, testTimeout: 180_000 } },
      {
        test: {
          ...timeouts,
          name: "shared",
          include: ["test/**/*.test.ts"],
          exclude: [...configDefaults.exclude, ...ISOLATED, ...SLOW],
          // Loading the source anew for each file would take a sixth of the run.
          isolate: false,
        },
      },
    ],
  },
});
