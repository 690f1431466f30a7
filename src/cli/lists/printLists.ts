import {
  declared,
  directus,
  hasura,
  keystone,
  nestjsQuery,
  payload,
  pgGraphql,
  postgraphile,
  prisma,
  strapi,
  subsquid,
  theGraph,
  type Fields,
  type List,
} from '../../filter';
import { Code, Constants } from './Constants';
import { exportNames } from './exportNames';
import { parentArgsType } from './parentArgsType';

type Table = List['source']['table'];

const DIALECTS = {
  declared,
  directus,
  hasura,
  keystone,
  nestjsQuery,
  payload,
  pgGraphql,
  postgraphile,
  prisma,
  strapi,
  subsquid,
  theGraph,
};

/** The words that a root field may be called, but a constant may not. */
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public return
  static super switch this throw true try typeof undefined var void while with yield`.split(/\s+/),
);

/** Writes lists as a module with one export for each. Its own names start with `$`, which no GraphQL name does. */
export function printLists(lists: ReadonlyMap<string, List>, isTyped: boolean): string {
  const fields = new Constants('$fields', isTyped ? ' as const' : '');
  // A declared list's source has operators and pairs, which the compiler would widen to strings and arrays.
  const hasDeclared = [...lists.values()].some(({ dialect }) => dialect.name === declared.name);
  const sources = new Constants('$source', isTyped && hasDeclared ? ' as const' : '');
  const imports = new Set<string>();
  const mark = textMarker();

  const exported = exportNames([...lists.keys()]);

  const exports = [...lists].map(([path, list]) => {
    const name = exported.get(path) ?? path;
    const [dialect] = Object.entries(DIALECTS).find(([, known]) => known.name === list.dialect.name) ?? [];
    imports.add(`${dialect} as $${dialect}`);
    // A family's list that is nested stands in its query as a declared one does.
    const borrowsLayout = dialect !== 'declared' && list.dialect.layout !== undefined;
    if (borrowsLayout) imports.add('declared as $declared');
    const layout = borrowsLayout ? ' layout: $declared.layout,' : '';
    const own = fields.name(isTyped ? mark(list.fields, list.source.table) : list.fields);
    const source = sources.name(list.source);
    // A bundler keeps a spread unless it stands in a call that is marked as pure.
    const value = `/* @__PURE__ */ (() => ({\n  dialect: { ...$${dialect},${layout} source: ${source} },\n  fields: ${own},\n  source: ${source},\n}))()`;
    const parentArgs = parentArgsType(list.source);
    const marked = parentArgs ? ` & { readonly "~parentArgs"?: ${parentArgs} }` : '';
    const type = isTyped ? `: $List<typeof ${own}${argumentsType(list)}>${marked}` : '';
    if (!RESERVED.has(name)) return `export const ${name}${type} = ${value};`;
    return `const $_${name}${type} = ${value};\nexport { $_${name} as ${name} };`;
  });

  const names = [...imports, ...(isTyped ? ['type List as $List'] : [])];
  return [
    `// Written by "plainql lists". Run it again when the schema changes.\nimport { ${names.join(', ')} } from "plainql/filter";`,
    String(fields),
    String(sources),
    ...exports,
  ].join('\n\n');
}

/** The keys of a list's search and params, which `restrict` takes beside its paths. */
function argumentsType({ source }: List): string {
  const { search, params = {} } = source.filters ?? {};
  const keys = [...(search ? [search.key] : []), ...Object.keys(params)];
  return keys.length ? `, ${keys.map((key) => JSON.stringify(key)).join(' | ')}` : '';
}

/** Gives a function that marks the numbers which a server sends as text, so that the type of a row says `string`. */
function textMarker(): (fields: Fields, table: Table) => object {
  const marked = new Map<Fields, object>();
  return function mark(fields, table) {
    const entries = (): [string, unknown][] =>
      Object.entries(fields).map(([name, entry]) => {
        const related = table.relations[name]?.table;
        if (typeof entry === 'string')
          return [
            name,
            table.columns[name]?.comesAsText
              ? new Code(`"${entry}" as "${entry}" & { "~text": true }`)
              : entry,
          ];
        if (related && 'one' in entry) return [name, { ...entry, one: mark(entry.one, related) }];
        return [name, related && 'many' in entry ? { many: mark(entry.many, related) } : entry];
      });
    const result = marked.get(fields) ?? Object.fromEntries(entries());
    marked.set(fields, result);
    return result;
  };
}
