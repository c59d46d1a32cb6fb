// The founding case: counts that mostly lie under 10,000, with a few near 2^31. One colour map
// paints both a figure and the cells of a plain HTML page.
import { writeFile } from "node:fs/promises";
import { colormap } from "fairheat";
import { pathFor, save } from "./save.js";

// Made-up bytes sent by twelve hosts in each hour of a day. Three hours had a bulk copy.
const hosts = Array.from({ length: 12 }, (_, i) => `host-${i + 1}`);
const hours = Array.from({ length: 24 }, (_, hour) => `${hour}`.padStart(2, "0"));
const rows = hosts.map((_, host) =>
  hours.map((_, hour) => {
    const daytime = Math.max(0, Math.sin(((hour - 5 - host / 4) / 17) * Math.PI));
    return Math.round(
      60 + 8200 * daytime ** 2 * (1 - host / 16) + 900 * Math.sin(host * 7 + hour * hour) ** 2,
    );
  }),
);
rows[2][3] = 2_147_000_000;
rows[7][22] = 1_350_000_000;
rows[10][1] = 64_000_000;
const grid = { width: 24, height: 12, values: rows.flat(), rowLabels: hosts, columnLabels: hours };

// The counts under 10,000 share the blues, and the few above have the warm end to themselves.
const color = colormap(grid, {
  scale: "split",
  palette: [
    { at: 0, color: "#f1f6fb" },
    { at: 10_000, color: "#12457f" },
    { at: 10_000, color: "#f6b73c" },
    { at: 2 ** 31 - 1, color: "#c2182b" },
  ],
});

const title = "Bytes sent, by host and hour";
await save("counts", grid, {
  colormap: color,
  title,
  subtitle: "Most are under 10,000, and three are in the millions or billions",
  xAxis: { title: "Hour" },
  legend: { title: "Bytes" },
});

const brief = new Intl.NumberFormat("en", { notation: "compact" });
const cell = (count) =>
  `<td style="background: ${color(count)}; color: ${color.text(count)}">${brief.format(count)}</td>`;
const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${title}</title>
<style>body { font: 13px system-ui, sans-serif } th, td { padding: 6px; text-align: right }</style>
<h1>${title}</h1>
<table>
<tr><td></td>${hours.map((hour) => `<th scope="col">${hour}</th>`).join("")}</tr>
${rows.map((row, i) => `<tr><th scope="row">${hosts[i]}</th>${row.map(cell).join("")}</tr>`).join("\n")}
</table>
`;
await writeFile(pathFor("counts.html"), page);
console.log(pathFor("counts.html"));
