// What the React tests use from inside the page.
import "../dom/in-page.js";
import { createContext, createElement, StrictMode, useContext, useState, version } from "react";
import * as React from "react";
import { createRoot, hydrateRoot } from "react-dom/client";
import { Heatmap } from "../../src/bindings/react.ts";

const Unit = createContext("no unit");
const Amount = ({ value }) => createElement("b", null, `${value} ${useContext(Unit)}`);
const amount = (value) => createElement(Amount, { value });

/** Ten columns from 100 to 200, by five rows. */
const timed = (start = 100) => ({ ...counting(), xAxis: { extent: [start, start + 100] } });

/** `propsOf` is called in every render, with a state of its own and the function that sets it. */
function App({ propsOf }) {
  const props = propsOf(...useState(null));
  const onView = (view) => (window.view = view);
  const style = { width: 400, height: 200 };
  return createElement(Heatmap, { ...PLAIN, style, onView, ...props });
}

let root;
/** With a `mode`, the app is inside an <Activity>. */
function render(props, mode) {
  const bare = createElement(App, { propsOf: typeof props === "function" ? props : () => props });
  const app = mode ? createElement(React.Activity, { mode }, bare) : bare;
  const tree = createElement(StrictMode, null, createElement(Unit.Provider, { value: "ms" }, app));
  const host = document.querySelector("#app");
  if (!root && host.firstChild) root = hydrateRoot(host, tree);
  else (root ??= createRoot(host)).render(tree);
  return painted().then(painted);
}

const note = (detail) => events.push(detail);
const unmount = () => root.unmount();
Object.assign(window, { amount, note, render, timed, unmount, version });
