import { findChromium } from "../../scripts/chromium.js";

/** Runs before the workers start, or one could launch the browser while another is unpacking it. */
export async function setup() {
  await findChromium();
}
