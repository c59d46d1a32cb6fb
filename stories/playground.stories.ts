import type { Meta, StoryContext, StoryObj } from "@storybook/html-vite";
import { controls, OPTIONS } from "./kit/controls.ts";
import { frame, localeOf, type Show } from "./kit/frame.ts";
import { pick, withCode } from "./kit/story.ts";
import { playground } from "./playground/playground.ts";
import { codeOf, type Recipe } from "./playground/recipe.ts";
import { chosen } from "./playground/sample.ts";

/** Try a file of your own. It is read in this page, and goes nowhere. */
export default { title: "Playground" } satisfies Meta;

const PAINTING = {
  scale: "auto",
  palette: undefined,
  reverse: false,
  title: "",
  subtitle: "",
  zero: undefined,
};
const READING = {
  x: "",
  y: "",
  value: "",
  date: "",
  aggregate: undefined,
  bin: false,
  table: "",
  labelColumns: "",
  columns: "",
  drop: "",
  tracks: "",
  headerRows: 0,
  skip: 0,
  delimiter: "",
  decimal: undefined,
  dateOrder: undefined,
  encoding: "",
};

/** What is empty or off is left to its default. */
function recipeOf(context: StoryContext): Recipe {
  const set = (like: object) =>
    Object.fromEntries(Object.entries(pick(context.args, like)).filter(([, value]) => value));
  return { reading: set(READING), painting: { ...set(PAINTING), ...localeOf(context) } };
}

const code = (context: StoryContext): string => codeOf(chosen.file.name, recipeOf(context));

/** Drop a file, adjust the picture with the controls, then take the code, the command or the picture. */
export const YourFile: StoryObj = {
  args: { ...PAINTING, ...READING },
  argTypes: {
    ...controls(PAINTING, OPTIONS, "painting"),
    ...controls(READING, ["ReadOptions", "AggregateOption"], "reading"),
  },
  parameters: withCode(code),
  render(_, context) {
    const recipe = recipeOf(context);
    const show: Show = (element, options) => playground(element, recipe, options);
    return frame(show, recipe.painting, code(context));
  },
};
