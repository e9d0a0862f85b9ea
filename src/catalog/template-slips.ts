import { memoizeWeakly } from '../util.js';

const ICU_ARGUMENT = /\{\s*\w+\s*,\s*(?:plural|selectordinal|select|number|date|time)\s*[,}]/;
const I18NEXT_FORMAT = /\{\{-?\s*\w+\s*,[^{}]*\}\}/;

/** Says what to write, if a template has an argument that only another library can format. */
export function findForeignArgument(template: string): string | undefined {
  const typed = I18NEXT_FORMAT.exec(template)?.[0] ?? ICU_ARGUMENT.exec(template)?.[0];
  if (!typed) return undefined;
  const [name, kind = ''] = typed.match(/\w+/g) ?? [];
  const ours = /^(plural|select)$/.test(kind) ? `{ ${kind}: '${name}', other: … }` : `\${${name}}`;
  return `has ${typed.replace(/,$/, ', …}')}, which needs the compile option. Set that, or write ${ours}`;
}

/** One that starts no placeholder of ours. Remembered, since every failure asks. */
const hasOtherBrace = /* @__PURE__ */ memoizeWeakly((parts: string[]) =>
  parts.some((part) => part.includes('{')),
);
const FOREIGN = /\$\{\s*(\w+)[.[][^{}]*\}|\$?\{\{?\s*(\w+)\s*\}\}?/g;

/** Says what to write, if a template has a placeholder in another library's syntax for one of its params. */
export function findForeignPlaceholder(
  template: string,
  paramsOf: () => object,
  parts: string[],
): string | undefined {
  if (!hasOtherBrace(parts)) return undefined;
  const isParam = (name: string): boolean => name in paramsOf();
  const argument = findForeignArgument(template);
  if (argument) return argument;
  for (const [typed, beforeDot, bare = ''] of template.matchAll(FOREIGN)) {
    if (beforeDot && isParam(beforeDot)) return `has ${typed}, but a placeholder is one name. Use a function`;
    if (!/^\$\{(?!\{)/.test(typed) && isParam(bare)) return `has ${typed}. Write \${${bare}}`;
  }
  return undefined;
}
