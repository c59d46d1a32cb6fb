import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { FairheatError } from "../error/fairheat-error.ts";
import { show } from "../error/show.ts";
import type { PreparedHeatmap } from "../figure/heatmap.ts";
import { FONT } from "../figure/theme.ts";
import type { Context, Families } from "../render/canvas.ts";

/** A server canvas package. */
export interface Backend {
  createContext(width: number, height: number): Context;
  /** The families to paint with: `preferred`, the shipped font, these files, then the system's. */
  families(fontFiles: readonly string[], preferred?: string): Families;
  /** Only `@napi-rs/canvas` has it. */
  PDFDocument?: CanvasPackage["PDFDocument"];
}

interface CanvasPackage {
  createCanvas(width: number, height: number): { getContext(type: "2d"): Context };
  /** In `@napi-rs/canvas`. */
  GlobalFonts?: { registerFromPath(path: string, family: string): unknown };
  PDFDocument?: new (metadata: { title?: string; subject: string; creator: string }) => {
    beginPage(width: number, height: number): Context & { fontFeatureSettings: string };
    endPage(): void;
    close(): Buffer;
  };
  /** In `canvas`. */
  registerFont?(path: string, face: { family: string; weight: string }): void;
}

const PACKAGES = ["@napi-rs/canvas", "canvas"];
const SHIPPED: Record<number, string> = { 400: "Inter-Regular.ttf", 600: "Inter-SemiBold.ttf" };

let backend: Backend | undefined;

/** The first canvas package that is installed, loaded on first use. */
export function canvasBackend(): Backend {
  return (backend ??= wrap(loadPackage()));
}

/** The families to paint a heatmap with. */
export function familiesOf({ options, theme: { font } }: PreparedHeatmap): Families {
  return canvasBackend().families(options.fonts ?? [], font === FONT ? undefined : font);
}

function loadPackage(): CanvasPackage {
  const failures: unknown[] = [];
  for (const name of PACKAGES) {
    try {
      return createRequire(import.meta.url)(name) as CanvasPackage;
    } catch (error) {
      failures.push(error);
    }
  }
  throw new FairheatError(
    "setup",
    'A PDF, or a PNG with text, needs a canvas package: run "npm install @napi-rs/canvas" (or, for PNG only, "canvas"). SVG and bare PNG need neither.',
    { cause: new AggregateError(failures) },
  );
}

function wrap(canvas: CanvasPackage): Backend {
  // Each file gets a family of its own: @napi-rs/canvas does not choose by weight within one.
  const registered = new Map<string, string>();
  const familyOf = (path: string, weight = 400): string => {
    const family = registered.get(path) ?? `fairheat font ${registered.size}`;
    if (!registered.has(path) && !register(canvas, path, family, weight)) {
      const cause = existsSync(path)
        ? "is not a font that the canvas package can read"
        : "does not exist";
      throw new FairheatError("option", `fonts: ${show(path)} ${cause}.`);
    }
    registered.set(path, family);
    return `"${family}"`;
  };
  return {
    PDFDocument: canvas.PDFDocument,
    createContext: (width, height) => canvas.createCanvas(width, height).getContext("2d"),
    families(fontFiles, preferred) {
      const shipped = (weight: number): string =>
        familyOf(fileURLToPath(new URL(`../../fonts/${SHIPPED[weight]}`, import.meta.url)), weight);
      // `canvas` sees only the fonts that were registered before a context was made.
      const [regular, semibold] = [shipped(400), shipped(600)];
      const extra = fontFiles.map((path) => familyOf(resolve(path)));
      return (weight) =>
        [preferred, weight > 400 ? semibold : regular, ...extra, "sans-serif"]
          .filter(Boolean)
          .join(", ");
    },
  };
}

function register(canvas: CanvasPackage, path: string, family: string, weight: number): boolean {
  try {
    if (canvas.GlobalFonts) return Boolean(canvas.GlobalFonts.registerFromPath(path, family));
    canvas.registerFont?.(path, { family, weight: String(weight) });
    return true;
  } catch {
    return false;
  }
}
