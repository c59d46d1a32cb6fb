/**
 * Whose fault an error is: `"option"` for a wrong call, `"data"` for input that cannot be read,
 * `"limit"` for input that is too large, and `"setup"` for something that is missing or fails to load.
 */
export type ErrorCode = "option" | "data" | "limit" | "setup";

/** The same symbol in every copy of this module. */
const BRAND = /* @__PURE__ */ Symbol.for("fairheat.FairheatError");

/**
 * Every error that fairheat raises on purpose. Its message is fit to show to a user.
 *
 * @example
 * import { FairheatError, toSVG } from "fairheat";
 *
 * try {
 *   toSVG([[1, 2]], { width: -1 });
 * } catch (error) {
 *   if (error instanceof FairheatError) console.error(error.code, error.message);
 * }
 */
export class FairheatError extends Error {
  override readonly name = "FairheatError";
  /** The kind of fault, for choosing an exit code or an HTTP status. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /**
   * Where `require` cannot load ES modules, a process that both imports and requires fairheat has
   * two copies of this class. This makes `instanceof` accept the errors of either.
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== FairheatError) return super[Symbol.hasInstance](value);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}
