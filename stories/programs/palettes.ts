import { colormap, type ColorOptions, type PaletteName } from "fairheat";

const RAMPS = `viridis magma inferno plasma cividis turbo batlow cool warm cubehelixdefault
  blues greens greys oranges purples reds bugn bupu gnbu orrd pubu pubugn purd rdpu ylgn ylgnbu ylorbr
  ylorrd brbg prgn piyg puor rdbu rdgy rdylbu rdylgn spectral vik berlin rainbow sinebow romao
  channel-red channel-green channel-blue channel-gray`;
const SCHEMES = `observable10 okabe-ito tableau10 category10 accent dark2 paired pastel1 pastel2 set1
  set2 set3`;

// The matrices of Machado, Oliveira and Fernandes (2009), for the full loss of each kind of cone.
const VISION = {
  Deuteranopia: [0.367, 0.861, -0.228, 0.28, 0.673, 0.047, -0.012, 0.043, 0.969],
  Protanopia: [0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052],
  Tritanopia: [1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304],
};
const PAGES = {
  light: "background: #fff; color: #171c26",
  dark: "background: #14171d; color: #eef0f4",
};

const filters = Object.entries(VISION).map(([name, matrix]) => {
  const rows = [0, 3, 6].map((start) => `${matrix.slice(start, start + 3).join(" ")} 0 0`);
  return `<filter id="${name}"><feColorMatrix values="${rows.join(" ")} 0 0 0 1 0"/></filter>`;
});

function strip(palette: string, options: ColorOptions, theme: "light" | "dark"): string {
  const levels = SCHEMES.includes(palette) ? 8 : 64;
  const { stops } = colormap([], {
    ...options,
    palette: palette as PaletteName,
    scale: { levels },
    theme,
  });
  const bands = stops.map(({ color }, i) => `${color} 0 ${(100 * (i + 1)) / levels}%`);
  return `height: 16px; background: linear-gradient(to right, ${bands})`;
}

export function show(element: HTMLElement, { reverse }: ColorOptions) {
  const tables = (["light", "dark"] as const).map((theme) => {
    const kinds = ["Full colour", ...Object.keys(VISION)];
    const rows = `${RAMPS} ${SCHEMES}`.split(/\s+/).map((palette) => {
      const style = strip(palette, { reverse }, theme);
      const cells = kinds.map(
        (kind, i) =>
          `<td><div style="${style}; filter: ${i ? `url(#${kind})` : "none"}"></div></td>`,
      );
      return `<tr><th scope="row">${palette}</th>${cells.join("")}</tr>`;
    });
    const head = ["Palette", ...kinds].map((kind) => `<th scope="col">${kind}</th>`).join("");
    const style = `${PAGES[theme]}; flex: 1 1 460px; width: 100%; table-layout: fixed; border-spacing: 6px; font-size: 11px; text-align: left`;
    return `<table style="${style}" aria-label="On ${theme}"><tr>${head}</tr>${rows.join("")}</table>`;
  });
  element.style.cssText = "display: flex; flex-wrap: wrap";
  element.innerHTML = `<svg width="0" height="0" aria-hidden="true">${filters.join("")}</svg>${tables.join("")}`;
}
