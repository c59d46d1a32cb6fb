import type { Grid } from "../../grid/grid.ts";
import type { Source, SourceWindow } from "../../grid/source.ts";

/** Milliseconds without a change, after which a gesture is taken to have paused. */
const PAUSE = 150;

export type WindowRequest = Omit<SourceWindow, "signal">;

interface LoaderCallbacks {
  /** May throw, which counts as a failure. */
  answered(grid: Grid, request: WindowRequest): void;
  failed(error: Error): void;
  /** `status` has changed. */
  changed(): void;
}

/** Asks a source for one window at a time. Only the answer to the latest request counts. */
export class Loader {
  status: "idle" | "loading" | "failed" = "idle";
  readonly #source: Source;
  readonly #reactions: LoaderCallbacks;
  #cancel?: () => void;

  constructor(source: Source, reactions: LoaderCallbacks) {
    this.#source = source;
    this.#reactions = reactions;
  }

  ask(request: WindowRequest, isUrgent: boolean): void {
    this.stop();
    const controller = new AbortController();
    const send = async (): Promise<void> => {
      const { signal } = controller;
      try {
        const grid = await this.#source({ ...request, signal });
        if (signal.aborted) return;
        this.#cancel = undefined;
        this.#reactions.answered(grid, request);
        // The answer may have led to another request.
        if (!this.#cancel) this.#become("idle");
      } catch (cause) {
        if (signal.aborted) return;
        this.#become("failed");
        this.#reactions.failed(
          cause instanceof Error ? cause : new Error(String(cause), { cause }),
        );
      }
    };
    // Even an urgent request waits for the next task, so that the caller of mount can add listeners.
    const timer = setTimeout(send, isUrgent ? 0 : PAUSE);
    this.#cancel = () => {
      clearTimeout(timer);
      controller.abort();
    };
    this.#become("loading");
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
  }

  #become(status: Loader["status"]): void {
    if (status === this.status) return;
    this.status = status;
    this.#reactions.changed();
  }
}
