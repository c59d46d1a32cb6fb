// The built-in painter and @napi-rs/canvas behind one interface, so that tests can compare them.
import { createCanvas } from "@napi-rs/canvas";
import { hex, pack } from "../../src/color/rgba.ts";
import { findBackend } from "../../src/node/canvas/backend.ts";
import { paintStrips } from "../../src/png/paint/picture.ts";
import { paintMarks } from "../../src/render/canvas.ts";

export const WHITE = pack(255, 255, 255);
export const BLACK = pack(0, 0, 0);

export function paintOurs({ width, height, background = WHITE, cells = [], marks }) {
  const words = new Uint32Array(width * height);
  let end = 0;
  for (const strip of paintStrips({ width, height, background, cells, marks })) {
    words.set(strip, end);
    end += strip.length;
  }
  return { width, height, data: new Uint8Array(words.buffer) };
}

export function paintOnCanvas({ width, height, background = WHITE, marks }) {
  const context = createCanvas(width, height).getContext("2d");
  context.fillStyle = hex(background);
  context.fillRect(0, 0, width, height);
  paintMarks(context, marks, findBackend().interFamily);
  return context.getImageData(0, 0, width, height);
}

/**
 * Compares the ink of the two painters, by how far green departs from the background: `weight` is
 * ours over theirs, and `misplaced` is the sum of all differences as a share of theirs.
 */
export function compareInk(picture) {
  const [ours, theirs] = [paintOurs(picture).data, paintOnCanvas(picture).data];
  const paper = ((picture.background ?? WHITE) >>> 8) & 255;
  let [ourInk, theirInk, difference] = [0, 0, 0];
  for (let at = 1; at < ours.length; at += 4) {
    ourInk += Math.abs(ours[at] - paper);
    theirInk += Math.abs(theirs[at] - paper);
    difference += Math.abs(ours[at] - theirs[at]);
  }
  return { weight: ourInk / theirInk, misplaced: difference / theirInk };
}
