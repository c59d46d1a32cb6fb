import { ancestry, DARK_MODE } from "./page-theme.ts";

interface Reactions {
  /** The size or the pixel ratio may have changed. */
  resized(): void;
  /** The page's colours may have changed. */
  restyled(): void;
  fontLoaded(): void;
}

/** Follows what lies around a view until `signal` aborts. */
export function watch(
  probe: Element,
  signal: AbortSignal,
  { resized, restyled, fontLoaded }: Reactions,
): void {
  const mutations = new MutationObserver(restyled);
  const followAncestors = (): void => {
    mutations.disconnect();
    for (const each of ancestry(probe).slice(2)) mutations.observe(each, { attributes: true });
    mutations.observe(probe.ownerDocument.head, { childList: true });
  };
  const sizes = new ResizeObserver(() => {
    // An element that was moved, or has just joined the page, has new ancestors.
    followAncestors();
    restyled();
    resized();
  });
  // A media query can only say that the ratio is no longer this one, so each change needs a new one.
  const followRatio = (): void => {
    const onChange = (): void => {
      followRatio();
      resized();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, {
      signal,
      once: true,
    });
  };

  followAncestors();
  followRatio();
  sizes.observe(probe);
  matchMedia(DARK_MODE).addEventListener("change", restyled, { signal });
  probe.ownerDocument.fonts.addEventListener("loadingdone", fontLoaded, { signal });
  signal.addEventListener("abort", () => {
    sizes.disconnect();
    mutations.disconnect();
  });
}
