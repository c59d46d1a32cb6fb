import {
  createElement,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import type { MountOptions } from "../../dom/index.ts";
import type { HeatmapProps } from "./props.ts";

/** Renders a node, and gives the element that will hold it. */
type FillTooltip = (content: ReactNode) => HTMLElement;

/** A `tooltip` option for the view, and what the component must render for it to work. */
export function useTooltip(
  given: HeatmapProps["tooltip"],
): [option: MountOptions["tooltip"], outlet: ReactElement | null] {
  const fill = useRef<FillTooltip | null>(null);
  const option = useMemo((): MountOptions["tooltip"] => {
    if (typeof given !== "function") return given;
    return (cell) => {
      const content = given(cell);
      if (content == null || typeof content === "boolean") return null;
      if (typeof content !== "object") return String(content);
      return "nodeType" in content ? content : fill.current?.(content);
    };
  }, [given]);
  return [option, typeof given === "function" ? createElement(Outlet, { fill }) : null];
}

/**
 * The view moves the inner element into its tooltip, where React goes on filling it, with the
 * app's contexts. This has the effect of a portal, without a dependency on react-dom.
 */
function Outlet({ fill }: { fill: RefObject<FillTooltip | null> }): ReactElement {
  const [content, setContent] = useState<ReactNode>();
  const inner = useRef<HTMLDivElement>(null);
  useEffect(() => {
    fill.current = (node) => {
      setContent(node);
      return inner.current!;
    };
  }, [fill]);
  return createElement("div", { hidden: true }, createElement("div", { ref: inner }, content));
}
