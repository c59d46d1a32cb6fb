import { type RefObject, useEffect, useInsertionEffect, useReducer, useRef } from "react";
import { ViewHost } from "./view-host.ts";

/**
 * Gives a function, for use in effects, that returns the component's one `ViewHost`. The host lasts
 * until the component is unmounted, so a view that `<Activity>` hides keeps its zoom and its data.
 */
export function useViewHost(element: RefObject<HTMLElement | null>): () => ViewHost {
  const host = useRef<ViewHost | null>(null);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const destroy = (): void => {
    host.current?.destroy();
    host.current = null;
  };

  // React also cleans up an effect when it merely hides a component, which stays in the document.
  useEffect(() => {
    const mounted = element.current!;
    return () => {
      if (!mounted.isConnected) destroy();
    };
  }, []);
  // If a hidden component is unmounted, only its insertion effects are cleaned up. No state may be
  // set during one of those, and `destroy` calls `onView`, so it waits.
  useInsertionEffect(() => () => queueMicrotask(destroy), []);

  return () => (host.current ??= new ViewHost(element.current!, rerender));
}
