import { MESSAGES, type Messages } from "./messages.ts";
import { brief, customFormat, exact, tableFormat, tickLabels } from "./number-format.ts";

/** How a picture writes its numbers and its fixed phrases. */
export interface Locale {
  /** The caller's BCP 47 tag. Without one, the English defaults hold. */
  tag?: string;
  /** A fixed phrase, with its blanks filled in. */
  say(phrase: keyof Messages, blanks?: Record<string, string>): string;
  exact: typeof exact;
  brief: typeof brief;
  tickLabels: typeof tickLabels;
  tableFormat: typeof tableFormat;
  customFormat: typeof customFormat;
}

export function resolveLocale(options: { locale?: string; messages?: Partial<Messages> }): Locale {
  const say: Locale["say"] = (phrase, blanks = {}) =>
    (options.messages?.[phrase] ?? MESSAGES[phrase]).replace(
      /\{(\w+)\}/g,
      (blank, name: string) => blanks[name] ?? blank,
    );
  return { tag: options.locale, say, exact, brief, tickLabels, tableFormat, customFormat };
}
