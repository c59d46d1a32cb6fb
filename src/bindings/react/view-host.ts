import { report } from "../../dom/emitter.ts";
import type { MountOptions, ViewEvents } from "../../dom/index.ts";
import { VIEW_MESSAGES } from "../../text/view-messages.ts";
import { Binding } from "../binding.ts";
import { ControlledState } from "./controlled-state.ts";
import { Placeholder } from "./placeholder.ts";
import { HANDLERS, type HeatmapProps, optionsOf } from "./props.ts";

/** Fills the component's element: with a view, or with a placeholder that says why there is none. */
export class ViewHost {
  readonly #binding: Binding;
  readonly #placeholder: Placeholder;
  readonly #controlled = new ControlledState();
  readonly #rerender: () => void;
  #props: HeatmapProps = {};
  #lastErrorMessage?: string;

  constructor(element: HTMLElement, rerender: () => void) {
    this.#binding = new Binding(element, (name, detail) => this.#onViewEvent(name, detail));
    this.#placeholder = new Placeholder(element);
    this.#rerender = rerender;
  }

  show(props: HeatmapProps, tooltip: MountOptions["tooltip"]): void {
    const before = this.#binding.view;
    const error = this.#update(props, tooltip);
    if (error) this.#placeholder.show("alert", error.message, props);
    else if (props.loading || props.grid == null)
      this.#placeholder.show("status", props.messages?.loading ?? VIEW_MESSAGES.loading, props);
    else this.#placeholder.hide();

    this.#binding.forwardLabelClicks(Boolean(props.onLabelClick));
    const { view } = this.#binding;
    if (view !== before) props.onView?.(view ?? null);
    // If `onError` sets state, React renders the same bad props again. Calling it again would loop.
    const isNew = error?.message !== this.#lastErrorMessage;
    this.#lastErrorMessage = error?.message;
    if (error && isNew) props.onError?.(error);
  }

  destroy(): void {
    const { view } = this.#binding;
    this.#placeholder.hide();
    this.#binding.show(undefined);
    if (view) this.#props.onView?.(null);
  }

  /** Gives the props to the view, and returns the error if they are bad. */
  #update(props: HeatmapProps, tooltip: MountOptions["tooltip"]): Error | undefined {
    const hasNewData = props.grid !== this.#props.grid;
    if (props.grid == null) this.#placeholder.measure();
    this.#props = props;
    try {
      const options = { ...optionsOf(props), tooltip };
      this.#controlled.apply(props, hasNewData, () => this.#binding.show(props.grid, options));
      return undefined;
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error));
    }
  }

  #onViewEvent(name: keyof ViewEvents, detail: unknown): void {
    if (this.#controlled.isEcho(name)) return;
    if (this.#controlled.noteChange(name)) this.#rerender();
    const handler = this.#props[HANDLERS[name]];
    if (handler) handler(detail as never);
    else if (name === "error") report(detail);
  }
}
