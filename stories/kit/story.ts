// A story's code is the very module that it runs, with a call that holds its controls' values.
import type { Args, StoryContext, StoryObj } from "@storybook/html-vite";
import * as fairheat from "fairheat";
import { mount, type MountOptions } from "fairheat/dom";
import type { HeatmapProps } from "fairheat/react";
import { literal, standalone } from "./code.ts";
import { controls, OPTIONS } from "./controls.ts";
import { frame, localeOf, log, type Show } from "./frame.ts";

const MODULES = import.meta.glob("../{data,programs}/*");
const SOURCES = import.meta.glob<string>("../{data,programs}/*", {
  query: "?raw",
  import: "default",
  eager: true,
});

type Shaper = "pivot" | "bin" | "calendar" | "cluster" | "correlate" | "normalize";

/** The interfaces whose options `pivot`, `bin` and `calendar` share. */
const RECORD_OPTIONS = ["ExtraOptions", "AggregateOption", "TimeOptions"];

/** A heatmap of a module in data/, by way of a shaping function if one is named. */
export function picture(file: string, options: MountOptions, shape?: [Shaper, Args]): StoryObj {
  const path = `../data/${file}.ts`;
  const [shaper, shaping = {}] = shape ?? [];
  // The keys of a scale get a control each.
  const { scale: spec, ...others } = options;
  const { type = "linear", ...scaling }: Args = typeof spec === "object" ? spec : {};
  const plain = typeof spec === "object" ? others : options;
  const optionsOf = (context: StoryContext): MountOptions => ({
    ...localeOf(context),
    ...(typeof spec === "object" && { scale: { type, ...pick(context.args, scaling) } }),
    ...pick(context.args, plain),
  });
  const code = (context: StoryContext): string => {
    const grid = shaper
      ? `const grid = ${shaper}(data, ${literal(pick(context.args, shaping))});\n`
      : "";
    const imports = shaper ? [`import { ${shaper} } from "fairheat";`] : [];
    return standalone(
      SOURCES[path],
      [...imports, 'import { mount } from "fairheat/dom";'],
      `${grid}mount(element, ${shaper ? "grid" : "data"}, ${literal(optionsOf(context))});`,
    );
  };
  return {
    args: { ...shaping, ...scaling, ...plain },
    argTypes: {
      ...(shaper && controls(shaping, [optionsName(shaper), ...RECORD_OPTIONS], shaper)),
      ...controls(
        scaling,
        [optionsName(type), "ScaleOptions", "FitOptions", "ColorOptions"],
        "scale",
      ),
      ...controls(plain, OPTIONS, "options"),
    },
    loaders: [MODULES[path] as () => Promise<object>],
    parameters: withCode(code),
    render(args, context) {
      const { data } = context.loaded;
      const grid = () =>
        shaper
          ? (fairheat[shaper] as (data: unknown, options: Args) => fairheat.Grid)(
              data,
              pick(args, shaping),
            )
          : data;
      const show: Show = (element, given) => [mount(element, grid(), given)];
      return frame(show, optionsOf(context), code(context));
    },
  };
}

/** A module in programs/, whose `show` takes the options. */
export function program(file: string, options: Omit<HeatmapProps, "tooltip">): StoryObj {
  const forReact: Args = file.endsWith(".tsx") ? { onView: log } : {};
  const path = `../programs/${file}`;
  const optionsOf = (context: StoryContext): Args => ({ ...localeOf(context), ...context.args });
  const code = (context: StoryContext): string =>
    standalone(SOURCES[path], [], `show(element, ${literal(optionsOf(context))});`);
  return {
    args: options,
    argTypes: controls(options, [...OPTIONS, "HeatmapProps"], "options"),
    loaders: [MODULES[path] as () => Promise<object>],
    parameters: withCode(code),
    render: (_, context) =>
      frame(context.loaded.show, { ...optionsOf(context), ...forReact }, code(context)),
  };
}

export function withCode(code: (context: StoryContext) => string): StoryObj["parameters"] {
  const transform = (_: string, context: StoryContext): string => code(context);
  return { docs: { source: { language: "tsx", transform } } };
}

const optionsName = (name: string): string => `${name[0].toUpperCase()}${name.slice(1)}Options`;

export function pick(args: Args, like: object): Args {
  return Object.fromEntries(Object.keys(like).map((key) => [key, args[key]]));
}
