import { check, checkName } from "../error/check.ts";
import type { ChangeSource, View, ViewEvents } from "./view.ts";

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

type Listener = (detail: never, source: ChangeSource) => void;

/** The events that are being delivered, in all views, the latest last. */
const underWay: { emitter: Emitter; name: string }[] = [];

/** A view's listeners. One that throws does not stop the others, or the view. */
export class Emitter {
  readonly #listeners = new Set<{ name: string; listener: Listener }>();

  readonly on: View["on"] = (name, listener) => {
    check(typeof listener === "function", "on: the listener", "a function", listener);
    const entry = { name: checkName("on", name, EVENT_NAMES), listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  };

  emit<Name extends keyof ViewEvents>(
    name: Name,
    detail: ViewEvents[Name],
    source: ChangeSource,
  ): void {
    const entries = [...this.#listeners].filter((entry) => entry.name === name);
    if (name === "error" && entries.length === 0) report(detail);
    underWay.push({ emitter: this, name });
    for (const { listener } of entries) {
      try {
        listener(detail as never, source);
      } catch (error) {
        report(error);
      }
    }
    underWay.pop();
  }

  /** Whether a change that is asked for now is this view's own, come back by way of another view. */
  isEcho(name: keyof ViewEvents): boolean {
    return (
      underWay.at(-1)?.emitter !== this &&
      underWay.some((event) => event.emitter === this && event.name === name)
    );
  }

  clear(): void {
    this.#listeners.clear();
  }
}

/** Reports an error as uncaught. jsdom has only the console for that. */
export function report(error: unknown): void {
  (globalThis.reportError ?? console.error)(error);
}
