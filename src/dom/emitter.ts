import { check, checkName } from "../error/check.ts";
import type { View, ViewEvents } from "./view.ts";

export const EVENT_NAMES = [
  "hover",
  "click",
  "brush",
  "zoom",
  "cursor",
  "colorRange",
  "loading",
  "error",
] as const;

type Listener = (detail: never, source: "user") => void;

/** A view's listeners. One that throws does not stop the others, or the view. */
export class Emitter {
  readonly #listeners = new Set<{ name: string; listener: Listener }>();

  readonly on: View["on"] = (name, listener) => {
    check(typeof listener === "function", "on: the listener", "a function", listener);
    const entry = { name: checkName("on", name, EVENT_NAMES), listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  };

  emit<Name extends keyof ViewEvents>(name: Name, detail: unknown): void {
    const entries = [...this.#listeners].filter((entry) => entry.name === name);
    if (name === "error" && entries.length === 0) reportError(detail);
    for (const { listener } of entries) {
      try {
        listener(detail as never, "user");
      } catch (error) {
        reportError(error);
      }
    }
  }

  clear(): void {
    this.#listeners.clear();
  }
}
