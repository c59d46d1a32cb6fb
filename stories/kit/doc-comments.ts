const SOURCES = Object.values(
  import.meta.glob<string>(
    [
      "../../src/{figure,read,colormap}/options.ts",
      "../../src/{scale,shape}/**/*.ts",
      "../../src/{dom/view,time/clock,bindings/react/props}.ts",
    ],
    { query: "?raw", import: "default", eager: true },
  ),
).join("\n");

/** An option's doc comment and type, from the first of these interfaces that declares it. */
export function docOf(name: string, interfaces: string[]): { text: string; type: string } {
  for (const owner of interfaces) {
    const body = new RegExp(`^(?:export )?interface ${owner}\\b.*?^}`, "ms").exec(SOURCES)?.[0];
    const key = new RegExp(`/\\*\\*((?:(?!\\*/).)*)\\*/\\s+${name}\\??:\\s(.*?);$`, "ms");
    const [, comment, type] = key.exec(body ?? "") ?? [];
    if (comment) return { text: comment.replace(/\s*\n\s*\*?\s*/g, " ").trim(), type };
  }
  throw new Error(`${name} has no doc comment in ${interfaces.join(" or ")}.`);
}
