import { report } from "../../dom/emitter.ts";
import type { MountOptions, ViewEvents } from "../../dom/index.ts";
import { VIEW_MESSAGES } from "../../text/view-messages.ts";
import { Binding } from "../binding.ts";
import { Controls } from "./controls.ts";
import { Notice } from "./notice.ts";
import { HANDLERS, type HeatmapProps, optionsOf } from "./props.ts";

/** What lives in the component's element: a view, or a notice of why there is none. */
export class Panel {
  readonly #binding: Binding;
  readonly #notice: Notice;
  readonly #controls = new Controls();
  readonly #rerender: () => void;
  #props: HeatmapProps = {};
  #fault?: string;

  constructor(element: HTMLElement, rerender: () => void) {
    this.#binding = new Binding(element, (name, detail) => this.#hear(name, detail));
    this.#notice = new Notice(element);
    this.#rerender = rerender;
  }

  show(props: HeatmapProps, tooltip: MountOptions["tooltip"]): void {
    const before = this.#binding.view;
    const error = this.#attempt(props, tooltip);
    if (error) this.#notice.show("alert", error.message, props);
    else if (props.loading || props.grid == null)
      this.#notice.show("status", props.messages?.loading ?? VIEW_MESSAGES.loading, props);
    else this.#notice.hide();

    const { view } = this.#binding;
    if (view !== before) props.onView?.(view ?? null);
    // A handler that sets state renders the same bad props again, which must not call it again.
    const isNew = error?.message !== this.#fault;
    this.#fault = error?.message;
    if (error && isNew) props.onError?.(error);
  }

  destroy(): void {
    const { view } = this.#binding;
    this.#notice.hide();
    this.#binding.show(undefined);
    if (view) this.#props.onView?.(null);
  }

  #attempt(props: HeatmapProps, tooltip: MountOptions["tooltip"]): Error | undefined {
    const hasNewData = props.grid !== this.#props.grid;
    if (props.grid == null) this.#notice.measure();
    this.#props = props;
    try {
      const options = { ...optionsOf(props), tooltip };
      this.#controls.apply(props, hasNewData, () => this.#binding.show(props.grid, options));
      return undefined;
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  #hear(name: keyof ViewEvents, detail: unknown): void {
    if (this.#controls.isEcho(name)) return;
    if (this.#controls.disturb(name)) this.#rerender();
    const handler = this.#props[HANDLERS[name]];
    if (handler) handler(detail as never);
    else if (name === "error") report(detail);
  }
}
