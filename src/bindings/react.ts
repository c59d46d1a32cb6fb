"use client";

import { createElement, type CSSProperties, type ReactElement, useEffect, useRef } from "react";
import type { GridInput } from "../grid/grid.ts";
import { reconcile, type Wanted } from "./binding.ts";
import { mount } from "../dom/mount.ts";
import type { MountOptions, View, ViewEvents } from "../dom/view.ts";

/** A grid, any of `mount`'s options, and handlers for its events. */
export interface HeatmapProps extends MountOptions {
  /** The data. Pass a new object when it changes. */
  grid: GridInput;
  /** For the element that the heatmap fills. */
  className?: string;
  /** For the element that the heatmap fills. */
  style?: CSSProperties;
  /** The pointer or the keyboard reached a cell, or (null) left the cells. */
  onHover?: (cell: ViewEvents["hover"]) => void;
  /** A cell was chosen. */
  onClick?: (cell: ViewEvents["click"]) => void;
  /** A range was brushed, or (null) the brush was cleared. */
  onBrush?: (region: ViewEvents["brush"]) => void;
  /** The cells in view changed. */
  onZoom?: (region: ViewEvents["zoom"]) => void;
  /** Gets the view once it is mounted, for streaming and export, and null when it is gone. */
  onView?: (view: View | null) => void;
}

/** A live heatmap. On the server it renders an empty element, which the browser then fills. */
export function Heatmap(props: HeatmapProps): ReactElement {
  const { grid, className, style, onHover, onClick, onBrush, onZoom, onView, ...options } = props;
  const container = useRef<HTMLDivElement>(null);
  const handlers = useRef({ onHover, onClick, onBrush, onZoom, onView });
  const mounted = useRef<{ view: View; wanted: Wanted } | null>(null);

  useEffect(() => {
    handlers.current = { onHover, onClick, onBrush, onZoom, onView };
    const wanted = { grid, options };
    if (mounted.current) {
      reconcile(mounted.current.view, mounted.current.wanted, wanted);
      mounted.current.wanted = wanted;
      return;
    }
    const view = mount(container.current!, grid, options);
    view.on("hover", (cell) => handlers.current.onHover?.(cell));
    view.on("click", (cell) => handlers.current.onClick?.(cell));
    view.on("brush", (region) => handlers.current.onBrush?.(region));
    view.on("zoom", (region) => handlers.current.onZoom?.(region));
    mounted.current = { view, wanted };
    onView?.(view);
  });

  useEffect(
    () => () => {
      mounted.current?.view.destroy();
      mounted.current = null;
      handlers.current.onView?.(null);
    },
    [],
  );

  return createElement("div", { ref: container, className, style });
}
