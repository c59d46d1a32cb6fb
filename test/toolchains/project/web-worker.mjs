import { toPNG } from "fairheat/png";
import figure from "./figure.cjs";

toPNG(figure.grid, figure.options).then(
  (png) => postMessage(png, [png.buffer]),
  (error) => postMessage(String(error)),
);
