// Runs the React tests themselves on React 18.
import { join } from "node:path";
import { timeouts } from "../../vitest.config.js";

const alias = Object.fromEntries(
  ["react", "react-dom"].map((name) => [name, join(import.meta.dirname, "node_modules", name)]),
);

export default {
  test: {
    ...timeouts,
    include: ["test/bindings/{react,jsdom}.test.ts"],
    alias,
    // For the script that the tests bundle for the browser.
    env: { REACT_ALIAS: JSON.stringify(alias) },
  },
};
