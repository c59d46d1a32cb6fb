const WIDTH = 80;

/** Plain data as a person would write it: on one line where that fits. */
export function literal(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null)
    return typeof value === "string" ? JSON.stringify(value) : String(value);
  const inner = `${indent}  `;
  const key = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name));
  const isList = Array.isArray(value);
  const parts = Object.entries(value)
    .filter(([, each]) => each !== undefined)
    .map(([name, each]) => (isList ? "" : `${key(name)}: `) + literal(each, inner));
  const line = isList ? `[${parts.join(", ")}]` : `{ ${parts.join(", ")} }`.replace("{  }", "{}");
  if (inner.length + line.length <= WIDTH - 12) return line;
  return [line[0], ...parts.map((part) => `${inner}${part},`), indent + line.at(-1)].join("\n");
}

/** A story's module as a program of its own, in a project's top folder. */
export function standalone(source: string, imports: string[], call: string): string {
  const body = source.replaceAll("../../node_modules", "./node_modules").replace(/^export /gm, "");
  const gap = body.startsWith("import") || imports.length === 0 ? [] : [""];
  const element = 'const element = document.body.appendChild(document.createElement("div"));';
  return [...imports, ...gap, body, element, call].join("\n");
}
