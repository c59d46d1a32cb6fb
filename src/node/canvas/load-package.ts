// Canvas packages are native code, which cannot go into a bundle. They are loaded in a way that
// bundlers do not see, so that a program which never needs one bundles with no configuration.
import { FairheatError } from "../../error/fairheat-error.ts";

export type PackageName = "@napi-rs/canvas" | "canvas";

/** A package's exports, or else why an installed one failed to load. Neither if it is absent. */
export interface LoadResult<Exports> {
  exports?: Exports;
  failure?: unknown;
}

export function loadPackage<Exports>(name: PackageName): LoadResult<Exports> {
  const path = findModule(name);
  if (path === undefined) return {};
  try {
    return { exports: requireFrom(path)(path) as Exports };
  } catch (failure) {
    return { failure };
  }
}

/** The path of an installed module, as seen from this file or from the bundle that it is part of. */
export function findModule(name: string): string | undefined {
  // A bundler may blank `import.meta.url`, or fix it to a path on the machine that did the build.
  const places = [import.meta.url, typeof __filename === "string" && __filename, process.argv[1]];
  for (const place of places) {
    try {
      if (place) return requireFrom(place).resolve(name);
    } catch {
      // It is not installed there.
    }
  }
  return undefined;
}

/** The error for a job, such as "A PDF", whose canvas package is absent or has failed to load. */
export function setupError(job: string, name: PackageName, failure: unknown): FairheatError {
  if (failure === undefined) {
    const message = `${job} needs a canvas package, and none was found. Run "npm install ${name}". In a bundled program, put it in a node_modules folder beside the bundle.`;
    return new FairheatError("setup", message);
  }
  const [reason] = String((failure as Error).message ?? failure).split("\n");
  const message = `${job} needs ${name}, which is installed but could not be loaded: ${reason}`;
  return new FairheatError("setup", message, { cause: failure });
}

function requireFrom(place: string): NodeJS.Require {
  return process.getBuiltinModule("node:module").createRequire(place);
}
