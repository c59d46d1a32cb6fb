"use client";

import { createElement, type ReactElement, useEffect, useReducer, useRef } from "react";
import { Panel } from "./react/panel.ts";
import { attributesOf, type HeatmapProps } from "./react/props.ts";
import { useTooltip } from "./react/tooltip.ts";

export type { HeatmapProps } from "./react/props.ts";

/** A live heatmap. On the server it renders an empty element, which the browser then fills. */
export function Heatmap(props: HeatmapProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const panel = useRef<Panel | null>(null);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [tooltip, outlet] = useTooltip(props.tooltip);

  useEffect(() => {
    const made = (panel.current = new Panel(element.current!, rerender));
    return () => made.destroy();
  }, []);
  useEffect(() => panel.current!.show(props, tooltip));

  return createElement("div", { ...attributesOf(props), ref: element }, outlet);
}
