// Writes the reference as Markdown: a page for each entry point, and one of a picture's options.
import { format } from "prettier";
import { descendants, isValue } from "./declarations.js";

const NOTICE = "<!-- Made from the source by `npm run reference`. Do not edit. -->";
/** The types whose keys are options of a picture, with a heading for each. */
const PICTURE_OPTIONS = {
  HeatmapOptions: "Every renderer",
  LegendOptions: "legend",
  Axis: "xAxis and yAxis",
  Annotation: "annotations",
  Track: "tracks",
  Encoding: "sizeBy and opacityBy",
  Theme: "theme",
  MountOptions: "A live view",
};

export const pageOf = (entry) => `${entry.name.replace("fairheat/", "")}.md`;

/** The text of each page, by its file's name. */
export async function referencePages(entries) {
  // A name that several entries export is described in the first, and the others link to it.
  const homes = new Map();
  for (const entry of entries.toReversed()) {
    for (const declared of entry.exports.values()) homes.set(declared, entry);
  }
  const pages = [
    ["README.md", indexPage(entries)],
    ["options.md", optionsPage(entries, homes)],
    ...entries.map((entry) => [pageOf(entry), entryPage(entry, entries, homes)]),
  ];
  return new Map(
    await Promise.all(
      pages.map(async ([name, text]) => [name, await formatted(`${NOTICE}\n\n${text}`)]),
    ),
  );
}

/** As Prettier would have it. Examples keep their own layout, and signatures get Prettier's. */
async function formatted(page) {
  const parts = page.split(/(?<=^```typescript\n)(.*?)(?=^```)/ms);
  for (let i = 1; i < parts.length; i += 2) {
    const code = await format(parts[i], { parser: "typescript", printWidth: 100 });
    parts[i] = code.replace(/^declare /, "");
  }
  return format(parts.join(""), { parser: "markdown", embeddedLanguageFormatting: "off" });
}

const sorted = ({ exports }) => [...exports].sort(([a], [b]) => a.localeCompare(b, "en"));

function indexPage(entries) {
  const rows = entries.map((entry) => {
    const links = sorted(entry)
      .filter(([, declared]) => isValue(declared))
      .map(([name]) => `[\`${name}\`](${pageOf(entry)}#${name.toLowerCase()})`);
    return `| [\`${entry.name}\`](${pageOf(entry)}) | ${links.join(", ")} |`;
  });
  return `# API reference

Every export, with a tested example for each function. [The options of a picture](options.md) are also
on one page.

<!-- prettier-ignore -->
| Entry point | Exports, besides types |
| --- | --- |
${rows.join("\n")}

\`fairheat/browser\` is one file for a script tag, with all of \`fairheat\`, \`fairheat/dom\` and \`fairheat/element\`.`;
}

function optionsPage(entries, homes) {
  const all = new Map(entries.flatMap(({ exports }) => [...exports]));
  const sections = Object.entries(PICTURE_OPTIONS).map(([name, heading]) => {
    // A picture's options include those that it inherits, and a view's are only its own.
    const members =
      name === "HeatmapOptions" ? allMembers(all.get(name)) : ownMembers(all.get(name));
    return `## ${heading}\n\n${memberTable(members, homes)}`;
  });
  const intro =
    "Lengths are in CSS pixels. [Pictures](../options.md) says how the options work together.";
  return ["# The options of a picture", intro, ...sections].join("\n\n");
}

function entryPage(entry, entries, homes) {
  const section = ([name, declared]) => {
    const home = homes.get(declared);
    const text =
      home === entry
        ? describe(declared, entries, homes)
        : `See ${linkTo(declared, homes)} in \`${home.name}\`.`;
    return `### ${name}\n\n${text}`;
  };
  const [values, types] = [true, false].map((wanted) =>
    sorted(entry).filter(([, each]) => isValue(each) === wanted),
  );
  return [
    `# ${entry.name}`,
    "## Functions and classes",
    ...values.map(section),
    ...(types.length > 0 ? ["## Types", ...types.map(section)] : []),
  ].join("\n\n");
}

function describe(declared, entries, homes) {
  const { module, declarations } = declared;
  // The compiler wants the plainest overload last, and a reader wants it first.
  return [declarations.at(-1), ...declarations.slice(0, -1)]
    .flatMap(({ node, comment }) => {
      const [text, ...examples] = comment.split(/^@example\n/m);
      const members = node.body?.body ? ownMembers({ module, declarations: [{ node }] }) : [];
      const head = module.text.slice(node.start, node.body?.start ?? node.end);
      const signature = expanded(head, module).replace(/ extends Base\b/, " extends HTMLElement");
      const isPlainInterface = node.type === "TSInterfaceDeclaration" && node.extends.length === 0;
      return [
        prose(text),
        !isPlainInterface && `\`\`\`typescript\n${signature}${node.body ? "{}" : ""}\n\`\`\``,
        members.length > 0 && memberTable(members, homes),
        ...examples.map((code) => exampleBlock(code, entries)),
      ];
    })
    .filter(Boolean)
    .join("\n\n");
}

/** An example as a whole program. A doc comment may leave out the imports of our own names. */
function exampleBlock(code, entries) {
  const unimported = (name) =>
    new RegExp(`(?<![\\w."])${name}\\b[( ]`).test(code) &&
    !new RegExp(`(import|const) [^;=]*\\b${name}\\b`).test(code);
  const taken = new Set();
  const imports = entries.flatMap(({ name: entry, exports }) => {
    const names = [...exports]
      .filter(([name, declared]) => isValue(declared) && !taken.has(name) && unimported(name))
      .map(([name]) => name);
    for (const name of names) taken.add(name);
    return names.length > 0 ? `import { ${names.sort().join(", ")} } from "${entry}";\n` : [];
  });
  const blank = imports.length > 0 && !code.startsWith("import") ? "\n" : "";
  return `\`\`\`${/<\w+ .*\/>/s.test(code) ? "tsx" : "ts"}\n${imports.join("")}${blank}${code.trim()}\n\`\`\``;
}

export function ownMembers({ module, declarations }) {
  return declarations
    .flatMap(({ node }) => node.body?.body ?? [])
    .filter((member) => member.key?.type !== "PrivateIdentifier" && member.kind !== "set")
    .map((member) => ({ member, module, comment: module.commentBefore(member) }))
    .filter(({ member, comment }) => comment || member.type.startsWith("TS"));
}

function allMembers(declared) {
  const parents = declared.declarations[0].node.extends.map(({ expression }) =>
    declared.module.find(expression.name),
  );
  return [...parents.flatMap(allMembers), ...ownMembers(declared)];
}

function memberTable(members, homes) {
  const cell = (text) => text.replace(/\s+/g, " ").replaceAll("|", "\\|");
  const rows = members.map(({ member, module, comment }) => {
    const code = module.text
      .slice(member.start, member.end)
      .replace(/\/\*\*.*?\*\//gs, "")
      .replace(/;$/, "");
    const types = new Set(
      [...descendants(member)].flatMap(({ typeName }) => module.find(typeName?.name) ?? []),
    );
    const links = [...types].filter((type) => homes.has(type)).map((type) => linkTo(type, homes));
    const see = links.length > 0 ? ` See ${links.join(", ")}.` : "";
    return `| \`${cell(expanded(code, module)).replaceAll("`", "'")}\` | ${cell(prose(comment.split("@example")[0]))}${see} |`;
  });
  // Columns that are padded to line up would make the source of these wide tables unreadable.
  return ["<!-- prettier-ignore -->", "| Key | Meaning |", "| --- | --- |", ...rows].join("\n");
}

function linkTo(declared, homes) {
  return `[${declared.name}](${pageOf(homes.get(declared))}#${declared.name.toLowerCase()})`;
}

function prose(comment) {
  return comment
    .replace(/\{@link (\w+)\}/g, "`$1`")
    .replace(/^@deprecated/m, "**Deprecated.**")
    .trim();
}

/** Code with the names in a private list written out, in place of `(typeof NAMES)[number]`. */
function expanded(code, module) {
  const written = (whole, listName, objectName) => {
    const constant = module.find(listName ?? objectName);
    const type = constant?.declarations[0].node.declarations?.[0].id.typeAnnotation?.typeAnnotation;
    const names = listName
      ? type?.typeAnnotation?.elementTypes?.map(({ literal }) => literal?.value)
      : type?.members?.map(({ key }) => key.name ?? key.value);
    return names?.every(Boolean) ? names.map((name) => JSON.stringify(name)).join(" | ") : whole;
  };
  return code.replace(/\(typeof (\w+)\)\[number\]|keyof typeof (\w+)/g, written);
}
