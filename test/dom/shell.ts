import { JSDOM, VirtualConsole } from "jsdom";
import { afterEach } from "vitest";
import { EVENT_NAMES } from "../../src/dom/emitter.ts";
import { mount } from "../../src/dom/index.ts";
import { gridOf } from "../grids.js";

const complaints = [];
const virtualConsole = new VirtualConsole().on("jsdomError", (error) =>
  complaints.push(error.message),
);
const { window } = new JSDOM("", { virtualConsole });
const views = [];

afterEach(() => {
  for (const view of views.splice(0)) view.destroy();
  if (complaints.length > 0) throw new Error(complaints.splice(0).join("\n"));
});

/** A grid whose values are their indices. */
export const counting = (width = 10, height = 5) => gridOf(width, height, (x, y, i) => i);

/** Mounts under jsdom, where a view has its state, its keyboard and its speech, but no picture. */
export function shell(data, options = {}) {
  const box = window.document.body.appendChild(window.document.createElement("div"));
  const view = mount(box, data, options);
  const log = [];
  views.push(view);
  for (const name of EVENT_NAMES) view.on(name, (detail) => log.push([name, detail]));

  /** Presses keys, such as "Shift+End", and returns what is then read out. */
  const press = (...keys) => {
    for (const combination of keys) {
      const [key, modifier] = combination.split(/(?<=\w)\+/).reverse();
      const init = { key, shiftKey: modifier === "Shift", ctrlKey: modifier === "Control" };
      box
        .querySelector("[role=application]")
        .dispatchEvent(new window.KeyboardEvent("keydown", init));
    }
    return box.querySelector("[aria-live]").textContent;
  };
  /** The events of one name since the last look. Reading the state brings the view up to date. */
  const heard = (name) => {
    void view.state;
    return log.splice(0).flatMap(([each, detail]) => (each === name ? [detail] : []));
  };
  /** The cells of the first row, as the keyboard finds them. */
  const firstRow = () => {
    press("Control+Home", "Enter");
    const cells = heard("click");
    for (;;) {
      press("ArrowRight", "Enter");
      const [cell] = heard("click");
      if (cell.column === cells.at(-1).column) return cells;
      cells.push(cell);
    }
  };
  return { view, box, press, heard, firstRow };
}
