import { expect, test } from "vitest";
import { link } from "../../src/dom/index.ts";
import { counting, shell } from "./shell.ts";

/** As Vue's `ref` and Svelte's `$state` do, wraps an object and every object that is read from it. */
const reactive = (target) =>
  new Proxy(target, {
    get(...args) {
      const value = Reflect.get(...args);
      return typeof value === "object" && value !== null ? reactive(value) : value;
    },
  });

test("views are linked, and unlinked, when a framework holds them behind proxies", () => {
  const [a, b] = [0, 1].map(() => shell(counting(10, 2)));
  const unlink = link(reactive([a.view, b.view, a.view]), "x");
  a.view.zoom({ columns: [2, 6] });
  expect(b.heard("zoom")).toMatchObject([{ columns: [2, 6] }]);
  unlink();
  a.view.zoom(null);
  expect(b.view.state.zoom).toMatchObject({ columns: [2, 6] });
});

test("a proxy of a destroyed view is refused like the view itself", () => {
  const { view } = shell(counting(10, 2));
  view.destroy();
  expect(() => link([reactive(view)])).toThrow("views[0] must be a mounted view");
});
