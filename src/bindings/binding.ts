import { EVENT_NAMES } from "../dom/emitter.ts";
import {
  type HeatmapData,
  mount,
  type MountOptions,
  type View,
  type ViewEvents,
} from "../dom/index.ts";
import { isSame } from "../memo/is-same.ts";

export type BindingListener = (name: keyof ViewEvents, detail: unknown) => void;

/** Keeps a view in step with a framework, which passes all of its data and options on every change. */
export class Binding {
  view?: View;
  readonly #element: Element;
  readonly #listener: BindingListener;
  #data?: HeatmapData;
  #options: MountOptions = {};
  #stopLabelClicks?: () => void;

  constructor(element: Element, listener: BindingListener) {
    this.#element = element;
    this.#listener = listener;
  }

  /**
   * Passes on only what changed, so that columns appended to the view outlive a re-render. No data
   * means no view. Bad input throws and changes nothing.
   */
  show(data: HeatmapData | null | undefined, options: MountOptions = {}): View | undefined {
    if (data == null) {
      this.view?.destroy();
      this.view = this.#stopLabelClicks = undefined;
    } else if (this.view) {
      const changed = changes(this.#options, options);
      if (data !== this.#data) this.view.update(data, changed);
      else if (Object.keys(changed).length > 0) this.view.update(undefined, changed);
    } else {
      this.view = mount(this.#element, data, options);
      for (const name of EVENT_NAMES) if (name !== "labelClick") this.#forward(name);
    }
    [this.#data, this.#options] = [data ?? undefined, options];
    return this.view;
  }

  /** Labels look clickable while `labelClick` has a listener, so it is forwarded only when wanted. */
  forwardLabelClicks(isWanted: boolean): void {
    if (isWanted) this.#stopLabelClicks ??= this.#forward("labelClick");
    else {
      this.#stopLabelClicks?.();
      this.#stopLabelClicks = undefined;
    }
  }

  /** Has the next `show` read its data again, even if it is the same object. */
  forgetData(): void {
    this.#data = undefined;
  }

  #forward(name: keyof ViewEvents): (() => void) | undefined {
    return this.view?.on(name, (detail) => this.#listener(name, detail));
  }
}

function changes(before: MountOptions, after: MountOptions): MountOptions {
  const keys = Object.keys({ ...before, ...after }) as (keyof MountOptions)[];
  const changed = keys.filter((key) => !isSame(before[key], after[key]));
  return Object.fromEntries(changed.map((key) => [key, after[key]]));
}
