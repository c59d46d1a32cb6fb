"use client";

import { createElement, type ReactElement, useEffect, useImperativeHandle, useRef } from "react";
import { attributesOf, type HeatmapProps } from "./react/props.ts";
import { useTooltip } from "./react/tooltip.ts";
import { useViewHost } from "./react/use-view-host.ts";

export type { HeatmapProps } from "./react/props.ts";

/**
 * A live heatmap. On the server it renders an empty element, which the browser then fills.
 *
 * @example
 * import { Heatmap } from "fairheat/react";
 *
 * const grid = [[1, 20], [300, 4000]];
 * export const Requests = () => <Heatmap grid={grid} scale="log" height={320} />;
 */
export function Heatmap(props: HeatmapProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const getHost = useViewHost(element);
  const [tooltip, outlet] = useTooltip(props.tooltip);
  useImperativeHandle(props.ref, () => element.current!, []);
  useEffect(() => getHost().show(props, tooltip));
  return createElement("div", { ...attributesOf(props), ref: element }, outlet);
}
