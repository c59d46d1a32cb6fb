import { report } from "../dom/emitter.ts";
import type { HeatmapData, MountOptions, View, ViewEvents } from "../dom/index.ts";
import { FairheatError } from "../error/fairheat-error.ts";
import { Binding } from "./binding.ts";
import type { ElementEvents } from "./element-types.ts";

const TAG = "fair-heatmap";
const NAME_ATTRIBUTES = ["scale", "palette", "theme"];
const FLAG_ATTRIBUTES = ["scroll", "interactive"];
/** Makes labels clickable for a listener that is on an ancestor, of which the element cannot know. */
const LABELS_ATTRIBUTE = "clickable-labels";
const PLAIN_ATTRIBUTES = [...NAME_ATTRIBUTES, ...FLAG_ATTRIBUTES, LABELS_ATTRIBUTE];
const LABEL_EVENT = "fairheat-labelClick";

// A server has no HTMLElement, and importing this module there must do no harm.
const Base = globalThis.HTMLElement ?? (Object as unknown as typeof HTMLElement);

/**
 * `<fair-heatmap>`: a live heatmap. Set `grid` and `options` as properties, or as attributes that
 * hold JSON; `scale`, `palette`, `theme`, `scroll` and `interactive` are attributes too. The view's events bubble as
 * `fairheat-hover`, `fairheat-click` and so on.
 *
 * @example
 * import "fairheat/element";
 *
 * const heatmap = document.createElement("fair-heatmap");
 * heatmap.grid = [[1, 20], [300, 4000]];
 * heatmap.addEventListener("fairheat-click", ({ detail }) => console.log(detail.value));
 * document.body.append(heatmap);
 */
export class FairHeatmap extends Base {
  static readonly observedAttributes = ["grid", "options", ...PLAIN_ATTRIBUTES];
  readonly #binding = new Binding(this, (name, detail) => this.#emit(name, detail));
  #grid?: HeatmapData;
  #options: MountOptions = {};
  #needsSync = false;
  readonly #labelListeners = new Set<unknown>();

  // Labels look clickable only while someone listens, and the DOM has no way to ask who does.
  static {
    for (const method of ["addEventListener", "removeEventListener"] as const) {
      this.prototype[method] = function (
        this: FairHeatmap,
        ...args: Parameters<EventTarget["addEventListener"]>
      ) {
        const [type, listener, options] = args;
        Base.prototype[method].apply(this, args as never);
        if (type !== LABEL_EVENT) return;
        this.#labelListeners[method === "addEventListener" ? "add" : "delete"](listener);
        this.#schedule();
        if (method === "removeEventListener" || typeof options !== "object") return;
        const forget = (): void =>
          this.removeEventListener(type, listener as EventListener, options);
        options.signal?.addEventListener("abort", forget);
        if (options.once) Base.prototype.addEventListener.call(this, type, forget, { once: true });
      };
    }
  }

  /** A grid, `{ panels }` or a source. */
  get grid(): HeatmapData | undefined {
    return this.#grid;
  }

  set grid(grid: HeatmapData | undefined) {
    this.#grid = grid;
    // The same object may have new values in it.
    this.#binding.forgetData();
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
    return this.#binding.view;
  }

  connectedCallback(): void {
    // A property that was set before the element was defined hides the setter.
    for (const name of ["grid", "options"]) {
      if (!Object.hasOwn(this, name)) continue;
      const value: unknown = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    styleAsBlock(this);
    this.#schedule();
  }

  disconnectedCallback(): void {
    this.#schedule();
  }

  attributeChangedCallback(name: string, _: string | null, text: string | null): void {
    if (PLAIN_ATTRIBUTES.includes(name) || Object.hasOwn(this, name)) return this.#schedule();
    try {
      Reflect.set(this, name, text === null ? undefined : JSON.parse(text));
    } catch (cause) {
      this.#emit(
        "error",
        new FairheatError("option", `<${TAG}>: the ${name} attribute is not JSON.`, { cause }),
      );
    }
  }

  /** Updates the view in a microtask, since the caller's changes may only be valid together. */
  #schedule(): void {
    this.#needsSync = true;
    queueMicrotask(() => this.#sync());
  }

  #sync(): void {
    if (!this.#needsSync) return;
    this.#needsSync = false;
    // `cloneNode` copies the elements of the original's view, but nothing drives them.
    if (!this.#binding.view) this.querySelector(":scope > .fairheat")?.remove();
    const names = NAME_ATTRIBUTES.filter((name) => this.hasAttribute(name));
    const named = Object.fromEntries(names.map((name) => [name, this.getAttribute(name)]));
    // A framework may write a false value as the text "false".
    const flags = FLAG_ATTRIBUTES.filter((name) => this.hasAttribute(name));
    const flagged = Object.fromEntries(
      flags.map((name) => [name, this.getAttribute(name) !== "false"]),
    );
    try {
      this.#binding.show(this.isConnected ? this.#grid : undefined, {
        ...this.#options,
        ...named,
        ...flagged,
      });
      this.#binding.forwardLabelClicks(
        this.#labelListeners.size > 0 || this.hasAttribute(LABELS_ATTRIBUTE),
      );
    } catch (error) {
      this.#emit("error", error);
    }
  }

  /** An error is also reported as uncaught, unless a listener calls `preventDefault`. */
  #emit(name: keyof ViewEvents, detail: unknown): void {
    const event = new CustomEvent(`fairheat-${name}`, {
      detail,
      bubbles: true,
      composed: true,
      cancelable: name === "error",
    });
    if (this.dispatchEvent(event) && name === "error") report(detail);
  }
}

/**
 * Makes the element a block by a rule on `:host`, which any rule of the page's own overrides. The
 * rule is in an adopted style sheet, since a content security policy may forbid a <style> element.
 */
function styleAsBlock(element: HTMLElement): void {
  const { ownerDocument: page } = element;
  // jsdom has no such sheets, and no layout either.
  if (!page.defaultView || !page.adoptedStyleSheets) return;
  if (!element.shadowRoot)
    element.attachShadow({ mode: "open" }).append(page.createElement("slot"));
  // A sheet belongs to one document, and the element may have come from another.
  const sheet = new page.defaultView.CSSStyleSheet();
  sheet.replaceSync(":host { display: block } :host([hidden]) { display: none }");
  element.shadowRoot!.adoptedStyleSheets = [sheet];
}

declare global {
  interface HTMLElementTagNameMap {
    [TAG]: FairHeatmap;
  }
  interface HTMLElementEventMap extends ElementEvents {}
}

// React and Vue set a property in place of an attribute if the element has one of that name, and
// every element has the method `scroll`. Reading the property still gives the method.
Object.defineProperty(FairHeatmap.prototype, "scroll", {
  get: () => Base.prototype.scroll,
  set(this: FairHeatmap, value: unknown) {
    this.toggleAttribute("scroll", value === "" || Boolean(value));
  },
});

if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, FairHeatmap);
