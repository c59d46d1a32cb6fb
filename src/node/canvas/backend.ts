import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { refuse } from "../../error/check.ts";
import { show } from "../../error/show.ts";
import { memoize } from "../../memo/memoize.ts";
import type { Context } from "../../render/canvas.ts";
import { interBytes, interPath, type InterWeight } from "./inter-files.ts";
import { loadPackage, type PackageName, setupError } from "./load-package.ts";

/** A canvas package for servers, behind one interface. */
export interface CanvasBackend {
  createContext(width: number, height: number): Context;
  /** Each registers a font on first use, and gives its family's name in quotes. */
  interFamily(weight: InterWeight): string;
  fileFamily(path: string): string;
  /** Only `@napi-rs/canvas` has it. */
  PDFDocument?: new (metadata: { title?: string; subject: string; creator: string }) => {
    beginPage(width: number, height: number): Context & { fontFeatureSettings: string };
    endPage(): void;
    close(): Buffer<ArrayBuffer>;
  };
}

/** What is used of either package. */
interface CanvasPackage extends Pick<CanvasBackend, "PDFDocument"> {
  createCanvas(width: number, height: number): { getContext(type: "2d"): Context };
  /** In `@napi-rs/canvas`. Each returns null for a font that it cannot read. */
  GlobalFonts?: {
    register(bytes: Buffer, family: string): unknown;
    registerFromPath(path: string, family: string): unknown;
  };
  /** In `canvas`. It throws for a font that it cannot read. */
  registerFont?(path: string, face: { family: string; weight: string }): void;
}

/** In order of preference. */
const PACKAGES: readonly PackageName[] = ["@napi-rs/canvas", "canvas"];

const load = /* @__PURE__ */ memoize((name: PackageName) => {
  const { exports, failure } = loadPackage<CanvasPackage>(name);
  return { backend: exports && backendOf(exports), failure };
});

/** The first of these canvas packages that loads, if any does. */
export function findBackend(names = PACKAGES): CanvasBackend | undefined {
  const name = names.find((each) => load(each).backend);
  return name && load(name).backend;
}

/** The same for a job that cannot do without one. The error names the job, and the real cause. */
export function requireBackend(job: string, names = PACKAGES): CanvasBackend {
  const backend = findBackend(names);
  if (backend) return backend;
  const blamed = names.find((name) => load(name).failure) ?? names[0];
  throw setupError(job, blamed, load(blamed).failure);
}

// Each font gets a family of its own, since @napi-rs/canvas does not choose by weight within one.
function backendOf(canvas: CanvasPackage): CanvasBackend {
  let fileCount = 0;
  const fileFamily = memoize((path: string): string => {
    const family = `fairheat font ${fileCount++}`;
    if (registerFile(canvas, path, family)) return `"${family}"`;
    const exists = existsSync(path);
    const cause = exists ? "is not a font that the canvas package can read" : "does not exist";
    return refuse("fonts", `${show(path)} ${cause}.`);
  });
  return {
    PDFDocument: canvas.PDFDocument,
    createContext: (width, height) => canvas.createCanvas(width, height).getContext("2d"),
    fileFamily: (path) => fileFamily(resolve(path)),
    interFamily: memoize((weight: InterWeight): string => {
      const family = `fairheat inter w${weight}`;
      if (canvas.GlobalFonts) canvas.GlobalFonts.register(interBytes(weight), family);
      else canvas.registerFont?.(interPath(weight), { family, weight: String(weight) });
      return `"${family}"`;
    }),
  };
}

function registerFile(canvas: CanvasPackage, path: string, family: string): boolean {
  try {
    if (canvas.GlobalFonts) return Boolean(canvas.GlobalFonts.registerFromPath(path, family));
    canvas.registerFont?.(path, { family, weight: "400" });
    return true;
  } catch {
    return false;
  }
}
