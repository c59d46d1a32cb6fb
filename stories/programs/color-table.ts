import { colormap, type ColorOptions } from "fairheat";
import { mount } from "fairheat/dom";

// Made-up errors of five services over a week.
const services = ["web", "api", "search", "billing", "mail"];
const days = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const rows = services.map((_, y) =>
  days.map((_, x) => Math.round(9 ** (2 + 2 * Math.sin(x * 2 + y * y)))),
);
const grid = { width: 7, height: 5, values: rows.flat(), rowLabels: services, columnLabels: days };

export function show(element: HTMLElement, { scale, palette }: ColorOptions) {
  const color = colormap(grid, { scale, palette });
  element.style.cssText =
    "display: grid; gap: 16px; align-items: center; grid-template-columns: repeat(auto-fit, minmax(300px, 1fr))";

  const table = element.appendChild(document.createElement("table"));
  table.createCaption().append("Your own table");
  for (const counts of rows) {
    const row = table.insertRow();
    for (const count of counts) {
      const cell = row.insertCell();
      cell.append(count.toLocaleString("en"));
      cell.style.cssText = `padding: 8px; text-align: right; background: ${color(count)}; color: ${color.text(count)}`;
    }
  }

  const figure = element.appendChild(document.createElement("div"));
  return [mount(figure, grid, { colormap: color, title: "A figure from the same map" })];
}
