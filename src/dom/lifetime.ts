/**
 * A list of listeners and other things to undo together, as when a view is destroyed. An AbortSignal
 * would do this in a browser, but jsdom's `addEventListener` refuses Node's.
 */
export class Lifetime {
  readonly #ends: (() => void)[] = [];

  onEnd(end: () => void): void {
    this.#ends.push(end);
  }

  listen<Name extends string>(
    target: EventTarget | undefined,
    name: Name,
    listener: (
      event: Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : Event,
    ) => void,
    options?: AddEventListenerOptions,
  ): void {
    target?.addEventListener?.(name, listener as EventListener, options);
    this.onEnd(() => target?.removeEventListener?.(name, listener as EventListener, options));
  }

  end(): void {
    for (const end of this.#ends.splice(0)) end();
  }
}
