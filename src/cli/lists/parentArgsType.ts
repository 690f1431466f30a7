import type { ListSource } from '../../filter';

type Parent = NonNullable<ListSource['parents']>[number];
type Input = Parent['inputs']['keys'][string];

const SCALARS: Readonly<Record<string, string>> = {
  String: 'string',
  ID: 'string | number',
  Int: 'number',
  Float: 'number',
  Boolean: 'boolean',
};

/** The type of a nested list's `parentArgs`, if its parents take any. Parents that share a name are left untyped. */
export function parentArgsType({ parents = [], paging }: ListSource): string | undefined {
  const names = parents.map(({ name }) => name);
  if (new Set(names).size < names.length) return undefined;
  // The view gives the page, even if the parent requires it.
  const pageKeys = paging?.isOnParent ? [paging.size, paging.offset, paging.cursor, paging.number] : [];
  const entries = parents.flatMap((parent) => {
    const { name, inputs } = parent;
    const isPage = (key: string): boolean =>
      parent === parents.at(-1) && pageKeys.some((keys) => keys?.[0] === key);
    const args = Object.entries(inputs.keys).map(([key, input]) => {
      const isNeeded = !!inputs.required?.includes(key) && !isPage(key) && !mayBeEmpty(input);
      return { isNeeded, text: isNeeded ? `${key}: ${typeOf(input)}` : `${key}?: ${typeOf(input)} | null` };
    });
    const mark = args.some(({ isNeeded }) => isNeeded) ? '' : '?';
    return args.length ? [`${name}${mark}: { ${args.map(({ text }) => text).join('; ')} }`] : [];
  });
  return entries.length ? `{ ${entries.join('; ')} }` : undefined;
}

/** Any value may be a marker, such as a variable, which is an object. So are lists and input objects. */
function typeOf(input: Input): string {
  if (typeof input === 'string') return input in SCALARS ? `${SCALARS[input]} | object` : '{}';
  if ('list' in input) return typeOf(input.list);
  return ['enum' in input ? input.enum.map((name) => JSON.stringify(name)) : [], 'object'].flat().join(' | ');
}

function mayBeEmpty(input: Input): boolean {
  return typeof input === 'object' && 'keys' in input && !input.required;
}
