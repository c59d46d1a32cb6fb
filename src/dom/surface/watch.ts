import type { Lifetime } from "../lifetime.ts";
import { ancestry, mediaQuery, windowOf } from "./elements.ts";
import { DARK_MODE, FORCED_COLORS } from "./page-theme.ts";
import type { Stage } from "./stage.ts";

interface PageReactions {
  /** The size or the pixel ratio may have changed. */
  resized(): void;
  /** The page's colours may have changed. */
  restyled(): void;
  /** The canvas must be painted again: a font has loaded, or a lost context has been restored. */
  invalidated(): void;
  /** Printing is about to start or has ended. The size and the colours are read again next. */
  beforeRepaint(): void;
  /** No frame comes before the page is printed, so whatever is due must be painted now. */
  paintNow(): void;
}

/** Watches the page for changes of size, style, pixel ratio and medium. */
export function watch(stage: Stage, lifetime: Lifetime, reactions: PageReactions): void {
  const { resized, restyled, invalidated, beforeRepaint, paintNow } = reactions;
  const { root } = stage;
  const window = windowOf(root);

  const mutations = new window.MutationObserver((records) => {
    restyled();
    // A `max-height` that is raised changes no size until the picture asks for more.
    if (records.some(({ target }) => target === root.parentElement)) resized();
  });
  const followAncestors = (): void => {
    mutations.disconnect();
    for (const each of ancestry(root).slice(1)) mutations.observe(each, { attributes: true });
    mutations.observe(root.ownerDocument.head ?? root.ownerDocument, { childList: true });
  };
  const reconsider = (): void => {
    // An element that was moved, or has just joined the page, has new ancestors.
    followAncestors();
    restyled();
    resized();
  };
  const sizes = window.ResizeObserver && new window.ResizeObserver(reconsider);

  // A media query can only say that the ratio is no longer this one, so each change needs a new one.
  let ratio: MediaQueryList | undefined;
  const followRatio = (): void => {
    ratio = mediaQuery(root, `(resolution: ${window.devicePixelRatio}dppx)`);
    ratio?.addEventListener?.("change", onRatio, { once: true });
  };
  const onRatio = (): void => {
    followRatio();
    resized();
  };

  const reprint = (isPrinting = stage.isPrinting): void => {
    stage.isPrinting = isPrinting;
    beforeRepaint();
    reconsider();
    paintNow();
  };

  followAncestors();
  followRatio();
  sizes?.observe(root);
  // The container's limits may depend on the room around it.
  if (root.parentElement) sizes?.observe(root.parentElement);
  lifetime.listen(window, "resize", resized);
  for (const query of [DARK_MODE, FORCED_COLORS])
    lifetime.listen(mediaQuery(root, query), "change", restyled);
  // `beforeprint` fires while the screen's styles still apply, and the media query once the paper's do.
  lifetime.listen(window, "beforeprint", () => reprint(true));
  lifetime.listen(mediaQuery(root, "print"), "change", () => reprint());
  lifetime.listen(window, "afterprint", () => reprint(false));
  lifetime.listen(root.ownerDocument.fonts, "loadingdone", invalidated);
  for (const canvas of stage.canvases) lifetime.listen(canvas, "contextrestored", invalidated);
  lifetime.onEnd(() => {
    sizes?.disconnect();
    mutations.disconnect();
    ratio?.removeEventListener?.("change", onRatio);
  });
}
