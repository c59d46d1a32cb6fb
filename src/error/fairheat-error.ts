/**
 * Whose fault an error is: `"option"` for a wrong call, `"data"` for input that cannot be read,
 * `"limit"` for input that is too large, and `"setup"` for something that is not installed.
 */
export type ErrorCode = "option" | "data" | "limit" | "setup";

/** Every error that fairheat raises on purpose. Its message is fit to show to a user. */
export class FairheatError extends Error {
  override readonly name = "FairheatError";
  /** The kind of fault, for choosing an exit code or an HTTP status. */
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
