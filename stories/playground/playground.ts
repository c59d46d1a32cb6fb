import { mount, type MountOptions, type View } from "fairheat/dom";
import { readGrid } from "fairheat/read";
import { codeOf, commandOf, type Recipe } from "./recipe.ts";
import { chosen } from "./sample.ts";

const MARKUP = `
  <label class="drop">
    Drop a table here: CSV, a workbook, JSON, Parquet, Arrow, NumPy or any other that fairheat reads.
    <input type="file">
  </label>
  <p class="buttons"></p>
  <p role="status"></p>
  <div class="picture"></div>
  <p><code></code></p>`;

export function playground(element: HTMLElement, recipe: Recipe, options: MountOptions): View[] {
  element.innerHTML = MARKUP;
  const part = (selector: string): HTMLElement => element.querySelector(selector)!;
  const say = (text: string): void => void (part("[role=status]").textContent = text);
  const view = mount(part(".picture"), [], options);

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    chosen.file = file;
    part("code").textContent = commandOf(file.name, recipe);
    say(`Reading ${file.name}…`);
    const warnings: string[] = [];
    // Another file, or another render, may have come while this one was read.
    const isWanted = (): boolean => chosen.file === file && part(".picture").hasChildNodes();
    try {
      const grid = await readGrid(file, {
        ...recipe.reading,
        onWarning: (text) => warnings.push(text),
      });
      if (!isWanted()) return;
      view.update(grid);
      say(warnings.join(" ") || `${file.name}: ${grid.height} rows by ${grid.width} columns.`);
    } catch (error) {
      if (!isWanted()) return;
      view.update([]);
      say((error as Error).message);
    }
  }

  const actions = {
    "Copy code": () => copy(codeOf(chosen.file.name, recipe)),
    "Copy command": () => copy(commandOf(chosen.file.name, recipe)),
    "Save PNG": async () => save("heatmap.png", await view.toPNG()),
    "Save SVG": async () =>
      save("heatmap.svg", new Blob([view.toSVG()], { type: "image/svg+xml" })),
  };
  for (const [label, act] of Object.entries(actions)) {
    const button = part(".buttons").appendChild(document.createElement("button"));
    button.textContent = label;
    button.onclick = () => act().then(say, (error: Error) => say(error.message));
  }
  const input = element.querySelector("input")!;
  input.onchange = () => open(input.files?.[0]);
  element.ondragover = (event) => event.preventDefault();
  element.ondrop = (event) => {
    event.preventDefault();
    void open(event.dataTransfer?.files[0]);
  };
  void open(chosen.file);
  return [view];
}

async function copy(text: string): Promise<string> {
  await navigator.clipboard.writeText(text);
  return "Copied.";
}

function save(name: string, blob: Blob): string {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
  return `Saved as ${name}.`;
}
