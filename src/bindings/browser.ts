// `fairheat/browser`, which the build makes into one file for a page that has no bundler.
export * from "../index.ts";
export * from "../dom/index.ts";
export * from "./element.ts";
