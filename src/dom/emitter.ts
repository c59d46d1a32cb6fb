import { check, checkName } from "../error/check.ts";
import type { ChangeSource, View, ViewEvents } from "./view.ts";

export const EVENT_NAMES = [
  "hover",
  "click",
  "labelClick",
  "brush",
  "zoom",
  "cursor",
  "colorRange",
  "loading",
  "error",
] as const;

type ViewListener = (detail: never, source: ChangeSource) => void;

/** The events that are being delivered, in all views, the latest last. */
const beingDelivered: { emitter: Emitter; name: string }[] = [];

/** A view's listeners. One that throws does not stop the others, or the view. */
export class Emitter {
  /** Called with an event's name when a listener to it has been added or removed. */
  onListenersChange?: (name: keyof ViewEvents) => void;
  readonly #listeners = new Set<{ name: string; listener: ViewListener }>();

  readonly on: View["on"] = (name, listener) => {
    check(typeof listener === "function", "on: the listener", "a function", listener);
    const entry = { name: checkName("on", name, EVENT_NAMES), listener };
    this.#listeners.add(entry);
    this.onListenersChange?.(name);
    return () => {
      if (this.#listeners.delete(entry)) this.onListenersChange?.(name);
    };
  };

  hasListener(name: keyof ViewEvents): boolean {
    return [...this.#listeners].some((entry) => entry.name === name);
  }

  emit<Name extends keyof ViewEvents>(
    name: Name,
    detail: ViewEvents[Name],
    source: ChangeSource,
  ): void {
    const entries = [...this.#listeners].filter((entry) => entry.name === name);
    if (name === "error" && entries.length === 0) report(detail);
    beingDelivered.push({ emitter: this, name });
    for (const { listener } of entries) {
      try {
        listener(detail as never, source);
      } catch (error) {
        report(error);
      }
    }
    beingDelivered.pop();
  }

  /**
   * Whether this view's own event is still being delivered, and has led another view to emit one. A
   * change that is asked of this view now is then its own change coming back.
   */
  isEcho(name: keyof ViewEvents): boolean {
    return (
      beingDelivered.at(-1)?.emitter !== this &&
      beingDelivered.some((event) => event.emitter === this && event.name === name)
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
