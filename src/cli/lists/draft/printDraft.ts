import type { List } from '../../../filter';
import type { WithSchema } from '../../../graphql';
import { QueryError } from '../../../index';
import type { Guess } from './Guess';
import { guessFilters, sureArguments } from './guessFilters';
import { fieldsOf, guessStructure, type SchemaField, type Way } from './guessStructure';

/** The options of `list` that the flags give. */
type Options = Readonly<Record<string, unknown>>;

const HEADER = `/*
  Each line that is commented out is a guess, with the schema's own words after it. Take in those that you need and know
  to be true, try them with "plainql verify", and give this file to "plainql lists" as --config.
*/`;

/** Writes a file of declarations in which nothing is declared yet. */
export function printDraft(bound: WithSchema, paths: readonly string[], options: Options): string {
  const entries = paths.map((path) => `  ${JSON.stringify(path)}: ${printEntry(bound, path, options)}`);
  return `${HEADER}\n{\n${entries.join(',\n')}\n}`;
}

function printEntry(bound: WithSchema, path: string, options: Options): string {
  const make = (declaration: Options = {}): List => bound.list(path, { ...options, ...declaration });
  const list = make();
  // A family's list needs no declaration.
  if (!list.source.filters) return '{}';

  const way = wayTo(bound, path);
  const structure = guessStructure(list, way)
    .filter(({ key }) => options[key] === undefined)
    .flatMap((one) => fitting([one], make, 0));
  const declared = asObject(structure.filter(({ key }) => key !== 'scalars'));
  // An argument that may be the sort is not guessed to be a filter too.
  const guesses = guessFilters(make(declared), way.field.args);
  const filters = fitting(guesses, (own) => make({ ...declared, filters: own }), 1);

  const sure = sureArguments(list);
  const lines = [
    ...Object.entries(options).flatMap(([key, value]) =>
      value === undefined ? [] : [`"${key}": ${printValue(value)},`],
    ),
    ...structure.map(printGuess),
    '"filters": {',
    ...(sure.length ? [`  /* These need no declaration: ${sure.join(', ')} */`] : []),
    ...filters.map((one) => `  ${printGuess(one)}`),
    '}',
  ];
  return `{\n${lines.map((line) => `    ${line}\n`).join('')}  }`;
}

function wayTo({ schema }: WithSchema, path: string): Way {
  const fields: SchemaField[] = [];
  let siblings: SchemaField[] = [];
  for (const name of path.split('.')) {
    siblings = fieldsOf(fields.at(-1)?.type ?? schema.getQueryType());
    fields.push(...siblings.filter((field) => field.name === name));
  }
  return { parents: fields.slice(0, -1), field: fields.at(-1) as SchemaField, siblings };
}

/** Takes from each guess the values that `load` refuses. An error has the key at `level` of its path. */
function fitting(guesses: readonly Guess[], load: (declared: Options) => unknown, level: number): Guess[] {
  let left = [...guesses];
  for (;;) {
    try {
      load(asObject(left));
      return left;
    } catch (error) {
      const refused = error instanceof QueryError && left.find(({ key }) => key === error.path[level]);
      if (!refused) throw error;
      const rest = { ...refused, values: refused.values.slice(1) };
      left = left.flatMap((one) => (one !== refused ? [one] : rest.values.length ? [rest] : []));
    }
  }
}

function asObject(guesses: readonly Guess[]): Options {
  return Object.fromEntries(guesses.map(({ key, values }) => [key, values[0]]));
}

function printGuess({ key, values, note }: Guess): string {
  return `// ${JSON.stringify(key)}: ${printValue(values[0])}, // ${note.replace(/[\s\p{Cc}]+/gu, ' ')}`;
}

/** JSON on one line, with the spaces that a person would type. */
function printValue(value: unknown): string {
  return JSON.stringify(value, null, 1)
    .replace(/\[\n\s*/g, '[')
    .replace(/\n\s*\]/g, ']')
    .replace(/\n\s*/g, ' ');
}
