// Teaches React's JSX, and Vue's and Svelte's templates, about <fair-heatmap>. Nothing here imports
// those frameworks, and TypeScript passes over the part for one that a project does not have.
import type { HeatmapData, MountOptions, ViewEvents } from "../dom/index.ts";

/** The events of `<fair-heatmap>`, by name. */
export type ElementEvents = {
  [Name in keyof ViewEvents as `fairheat-${Name}`]: CustomEvent<ViewEvents[Name]>;
};

interface ElementProps {
  /** The data, a source of it, or a grid as JSON. */
  grid?: HeatmapData | string;
  /** The options of `mount`, or the same as JSON. */
  options?: MountOptions | string;
  /** The name of a scale. */
  scale?: Extract<MountOptions["scale"], string>;
  /** The name of a palette. */
  palette?: Extract<MountOptions["palette"], string>;
  /** The name of a theme. */
  theme?: Extract<MountOptions["theme"], string>;
  /** Scrolls the cells under fixed axes. */
  scroll?: boolean | "";
  /** "false" makes the heatmap an image. */
  interactive?: "true" | "false";
  /** Makes the labels clickable, for a listener to `fairheat-labelClick` on an ancestor. */
  "clickable-labels"?: boolean | "";
}

/** A listener for each event, under a name such as `onfairheat-click`. */
type ListenerProps<Prefix extends string> = {
  [Name in keyof ElementEvents as `${Prefix}${Name}`]?: (event: ElementEvents[Name]) => void;
};

/** Vue's compiler looks `@fairheat-click` up as `onFairheatClick`. */
type VueListenerProps = {
  [Name in keyof ViewEvents as `onFairheat${Capitalize<Name>}`]?: (
    event: CustomEvent<ViewEvents[Name]>,
  ) => void;
};

/** The attributes that a framework's table of elements gives to every element, but with our `ref`. */
type CommonProps<Elements> = Elements extends { div: infer Props } ? Omit<Props, "ref"> : unknown;

type OwnElement = HTMLElementTagNameMap["fair-heatmap"];
type OwnRef = { current: OwnElement | null } | ((element: OwnElement | null) => void) | null;

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "fair-heatmap": CommonProps<this> & ElementProps & ListenerProps<"on"> & { ref?: OwnRef };
    }
  }
}

// @ts-ignore: Vue is not installed where this is compiled.
declare module "vue" {
  interface GlobalComponents {
    "fair-heatmap": new () => Omit<OwnElement, "scroll"> & {
      $props: ElementProps & VueListenerProps;
    };
  }
}

// @ts-ignore: nor is Svelte.
declare module "svelte/elements" {
  interface SvelteHTMLElements {
    "fair-heatmap": CommonProps<this> & ElementProps & ListenerProps<"on" | "on:">;
  }
}
