import type { StoryContext } from "@storybook/html-vite";
import type { MountOptions, View } from "fairheat/dom";
import type { Root } from "react-dom/client";
import { action } from "storybook/actions";
import { useEffect } from "storybook/preview-api";
import { GERMAN_MESSAGES } from "../../examples/dashboard/german-messages.ts";

const LOGGED = ["hover", "click", "brush", "zoom", "colorRange", "loading", "error"] as const;

/** Fills an element, and gives what must be freed: views, or a React root. */
export type Show = (
  element: HTMLElement,
  options: MountOptions,
) => View[] | Root | undefined | void;

/** What the toolbar's locale adds to every story's options. */
export function localeOf({ globals: { locale } }: Pick<StoryContext, "globals">): MountOptions {
  return locale === "default" ? {} : { locale };
}

/** Sends a view's events to the Actions panel. */
export function log(view: View | null): void {
  for (const name of LOGGED) view?.on(name, (detail) => action(name)(detail));
}

/** Runs a story, and frees it when it goes. */
export function frame(show: Show, options: MountOptions, code: string): HTMLElement {
  const element = document.createElement("div");
  element.className = "story";
  // Storybook asks for a story's code again only when its markup has changed.
  element.dataset.code = code;
  for (const name of LOGGED)
    element.addEventListener(`fairheat-${name}`, ({ detail }) => action(name)(detail));
  let shown: ReturnType<Show>;
  try {
    const messages = options.locale === "de" ? GERMAN_MESSAGES : undefined;
    shown = show(element, { messages, ...options });
  } catch (error) {
    // A control can be set to what the library refuses, and its message says why.
    element.textContent = (error as Error).message;
  }
  if (Array.isArray(shown)) shown.forEach(log);
  useEffect(() => () => {
    const held = shown;
    if (Array.isArray(held)) for (const view of held) view.destroy();
    // A docs page is React too, and one root cannot be unmounted while another renders.
    else queueMicrotask(() => held?.unmount());
  });
  return element;
}
