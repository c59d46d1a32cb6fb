import { useSyncExternalStore } from "react";

/** What the page's address holds, so that a link shows what its sender saw. */
export interface Address {
  day?: string;
  selection?: readonly [from: number, to: number];
  language: "en" | "de";
  theme?: "light" | "dark";
}

export function useAddress(): Address {
  const query = new URLSearchParams(useSyncExternalStore(follow, () => location.search));
  const [day, theme] = [query.get("day") ?? "", query.get("theme")];
  const [from, to] = ["from", "to"].map((name) => Date.parse(query.get(name) ?? ""));
  return {
    day: /^2\d{3}-\d\d-\d\d$/.test(day) && Date.parse(day) ? day : undefined,
    selection: from < to ? [from, to] : undefined,
    language: query.get("language") === "de" ? "de" : "en",
    theme: theme === "light" || theme === "dark" ? theme : undefined,
  };
}

/** Changes the given parts. A change of day is a step that the Back button undoes. */
export function go(changes: Partial<Address>): void {
  const { selection, ...plain } = changes;
  const [from, to] = selection?.map((time) => new Date(time).toISOString()) ?? [];
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(
    "selection" in changes ? { ...plain, from, to } : plain,
  )) {
    if (value) url.searchParams.set(name, value);
    else url.searchParams.delete(name);
  }
  history["day" in changes ? "pushState" : "replaceState"](null, "", url);
  dispatchEvent(new PopStateEvent("popstate"));
}

function follow(onChange: () => void): () => void {
  addEventListener("popstate", onChange);
  return () => removeEventListener("popstate", onChange);
}
