/** Every fixed phrase. A name in braces stands for a value that is filled in. */
export const MESSAGES = {
  noData: "No data",
};

/** Words for the fixed phrases. A name in braces stands for a value that is filled in. */
export type Messages = Record<keyof typeof MESSAGES, string>;
