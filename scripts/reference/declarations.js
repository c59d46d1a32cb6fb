// Reads the package's public interface from the declaration files that the compiler has written.
// TypeDoc cannot read this version of TypeScript, which has no JavaScript API.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseAst } from "rolldown/parseAst";

/**
 * A name that a module declares. A function has a declaration for each overload.
 *
 * @typedef {object} Declared
 * @property {string} name
 * @property {Module} module
 * @property {{ node: object, comment: string }[]} declarations
 */

const modules = new Map();

/** The entry points that programs import, each with what it exports, by name. */
export function entryPoints() {
  const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
  return Object.entries(exports)
    .filter(([path, { types }]) => types && path !== "./browser")
    .map(([path, { types }]) => ({
      name: `fairheat${path.slice(1)}`,
      exports: moduleAt(join(types)).exports(),
    }));
}

class Module {
  #declared = new Map();
  /** For each imported name, a function that finds what it stands for. */
  #imported = new Map();
  #exportNodes = [];

  constructor(path) {
    this.path = path;
    this.text = readFileSync(path, "utf8");
    for (const statement of parseAst(this.text, { lang: "dts" }).body) {
      if (statement.type === "ImportDeclaration") this.#addImports(statement);
      else this.#addDeclaration(statement);
      if (statement.type.startsWith("Export")) this.#exportNodes.push(statement);
    }
  }

  /** What a name in this module stands for, unless it is built in or from another package. */
  find(name) {
    return this.#declared.get(name) ?? this.#imported.get(name)?.();
  }

  exports() {
    return new Map(
      this.#exportNodes.flatMap(({ type, declaration, specifiers, source }) => {
        if (declaration) return [[nameOf(declaration), this.find(nameOf(declaration))]];
        const other = source && this.#neighbor(source).exports();
        if (type === "ExportAllDeclaration") return [...other];
        return specifiers.map(({ local, exported }) => [
          exported.name,
          other ? other.get(local.name) : this.find(local.name),
        ]);
      }),
    );
  }

  /** The text of the doc comment just before a node, without its stars, or "". */
  commentBefore({ start }) {
    const before = this.text.slice(0, start).trimEnd();
    if (!before.endsWith("*/")) return "";
    return before
      .slice(before.lastIndexOf("/**") + 3, -2)
      .replace(/^ *\* ?/gm, "")
      .trim();
  }

  #addImports({ source, specifiers }) {
    if (!source.value.startsWith(".")) return;
    for (const { local, imported } of specifiers) {
      this.#imported.set(local.name, () => this.#neighbor(source).exports().get(imported?.name));
    }
  }

  #addDeclaration(statement) {
    const node = statement.declaration ?? statement;
    const name = nameOf(node);
    if (!name) return;
    if (!this.#declared.has(name))
      this.#declared.set(name, { name, module: this, declarations: [] });
    this.#declared.get(name).declarations.push({ node, comment: this.commentBefore(statement) });
  }

  #neighbor(source) {
    return moduleAt(join(dirname(this.path), source.value.replace(/\.[jt]s$/, ".d.ts")));
  }
}

function moduleAt(path) {
  if (!modules.has(path)) modules.set(path, new Module(path));
  return modules.get(path);
}

function nameOf(node) {
  return (node.declarations?.[0] ?? node).id?.name;
}

/** Whether a name is something that a program can call, and not only a type. */
export function isValue({ declarations }) {
  return !["TSInterfaceDeclaration", "TSTypeAliasDeclaration"].includes(declarations[0].node.type);
}

/** Our own types that a declaration names. */
export function typesUsedBy({ module, declarations }) {
  const names = declarations
    .flatMap(({ node }) => [...descendants(node)])
    .flatMap(
      (node) => (node.type === "TSInterfaceHeritage" ? node.expression : node.typeName)?.name ?? [],
    );
  return [...new Set(names)].flatMap((name) => module.find(name) ?? []);
}

export function* descendants(node) {
  if (node.type) yield node;
  for (const child of Object.values(node)) {
    if (typeof child === "object" && child !== null) yield* descendants(child);
  }
}
