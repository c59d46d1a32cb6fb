import { vi } from "vitest";

async function freshKernels() {
  vi.resetModules();
  const { edgeMapper } = await import("../../src/kernel/map/map-edges.ts");
  const { range } = await import("../../src/kernel/range.ts");
  const { reduceBlocks } = await import("../../src/kernel/reduce/reduce.ts");
  const { order } = await import("../../src/kernel/order/order.ts");
  const { modulo } = await import("../../src/scale/type/modulo.ts");
  return { edgeMapper, modulo, order, range, reduceBlocks };
}

/** A copy of the kernels that has settled on WebAssembly, or has been refused it as by a policy. */
async function engine(name: string, isAllowed: boolean) {
  const { Module, Instance } = WebAssembly;
  let [attempts, started] = [0, 0];
  vi.stubGlobal("WebAssembly", {
    Module: function (bytes: BufferSource) {
      attempts++;
      if (!isAllowed) throw new Error("Refused by the content policy.");
      return new Module(bytes);
    },
    Instance: function (module: WebAssembly.Module) {
      const instance = new Instance(module);
      started++;
      return instance;
    },
  });
  const kernels = await freshKernels();
  const attemptsOnImport = attempts;
  kernels.range(new Float64Array(5000));
  kernels.reduceBlocks(new Float64Array(5000), 1, Int32Array.of(0, 1), Int32Array.of(0, 1), "max", {
    center: 0,
    weightBelow: 1,
  });
  vi.unstubAllGlobals();
  return { name, attemptsOnImport, started, ...kernels };
}

export const ENGINES = [await engine("WebAssembly", true), await engine("JavaScript", false)];

export const KINDS = [
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint16Array,
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
];
