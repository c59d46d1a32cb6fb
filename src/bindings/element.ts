import { FairheatError } from "../error/fairheat-error.ts";
import type { GridInput } from "../grid/grid.ts";
import { reconcile, type Wanted } from "./binding.ts";
import { EVENT_NAMES } from "../dom/emitter.ts";
import { mount } from "../dom/mount.ts";
import type { MountOptions, View, ViewEvents } from "../dom/view.ts";

const TAG = "fair-heatmap";
const NAME_ATTRIBUTES = ["scale", "palette", "theme"];

// A server has no HTMLElement, and importing this module there must do no harm.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/**
 * `<fair-heatmap>`: a live heatmap. Set `grid` and `options` as properties, or as attributes that
 * hold JSON; `scale`, `palette` and `theme` are attributes too. The view's events bubble as
 * `fairheat-hover`, `fairheat-click`, `fairheat-brush`, `fairheat-zoom` and `fairheat-error`.
 */
export class FairHeatmap extends Base {
  static readonly observedAttributes = ["grid", "options", ...NAME_ATTRIBUTES];
  #grid?: GridInput;
  #options: MountOptions = {};
  #mounted?: { view: View; wanted: Wanted };
  #isDue = false;

  /** The data. */
  get grid(): GridInput | undefined {
    return this.#grid;
  }

  set grid(grid: GridInput | undefined) {
    this.#grid = grid;
    // The same object may have new values in it.
    if (this.#mounted) this.#mounted.wanted.grid = [];
    this.#schedule();
  }

  /** The options of `mount`. */
  get options(): MountOptions {
    return this.#options;
  }

  set options(options: MountOptions | undefined) {
    this.#options = options ?? {};
    this.#schedule();
  }

  /** The view, for streaming and export, while the element is in a page and has a grid. */
  get view(): View | undefined {
    this.#sync();
    return this.#mounted?.view;
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides the setter.
    for (const name of ["grid", "options"]) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    if (getComputedStyle(this).display === "inline") this.style.display = "block";
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#schedule();
  }

  attributeChangedCallback(name: string, _: string | null, text: string | null): void {
    if (NAME_ATTRIBUTES.includes(name) || Object.hasOwn(this, name)) return this.#schedule();
    try {
      Reflect.set(this, name, text === null ? undefined : JSON.parse(text));
    } catch (cause) {
      this.#emit(
        "error",
        new FairheatError("option", `<${TAG}>: the ${name} attribute is not JSON.`, { cause }),
      );
    }
  }

  /** Waits for the rest of the caller's changes, which may only make sense together. */
  #schedule(): void {
    this.#isDue = true;
    queueMicrotask(() => this.#sync());
  }

  #sync(): void {
    if (!this.#isDue) return;
    this.#isDue = false;
    try {
      if (this.isConnected && this.#grid) return this.#show(this.#grid);
      this.#mounted?.view.destroy();
      this.#mounted = undefined;
    } catch (error) {
      this.#emit("error", error as Error);
    }
  }

  #show(grid: GridInput): void {
    const names = NAME_ATTRIBUTES.filter((name) => this.hasAttribute(name));
    const options = {
      ...this.#options,
      ...Object.fromEntries(names.map((name) => [name, this.getAttribute(name)])),
    };
    const view = this.#mounted?.view ?? mount(this, grid, options);
    if (this.#mounted) reconcile(view, this.#mounted.wanted, { grid, options });
    else for (const name of EVENT_NAMES) view.on(name, (detail) => this.#emit(name, detail));
    this.#mounted = { view, wanted: { grid, options } };
  }

  /** An error is also reported as uncaught, unless a listener calls `preventDefault`. */
  #emit(name: keyof ViewEvents, detail: unknown): void {
    const event = new CustomEvent(`fairheat-${name}`, {
      detail,
      bubbles: true,
      composed: true,
      cancelable: name === "error",
    });
    if (this.dispatchEvent(event) && name === "error") reportError(detail);
  }
}

type ElementEvents = {
  [Name in keyof ViewEvents as `fairheat-${Name}`]: CustomEvent<ViewEvents[Name]>;
};

declare global {
  interface HTMLElementTagNameMap {
    [TAG]: FairHeatmap;
  }
  interface HTMLElementEventMap extends ElementEvents {}
}

if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, FairHeatmap);
