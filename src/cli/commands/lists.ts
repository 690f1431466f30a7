import type { List } from '../../filter';
import { QueryError } from '../../index';
import { Fault, UsageError } from '../Fault';
import type { EndpointOptions } from '../input/readEndpoint';
import { orStandardInput } from '../input/readInput';
import { readSchema } from '../input/readSchema';
import { expectNoDeclarations } from '../lists/draft/expectNoDeclarations';
import { printDraft } from '../lists/draft/printDraft';
import { exportNames } from '../lists/exportNames';
import { printInputs } from '../lists/printInputs';
import { printLists } from '../lists/printLists';
import { readConfig, type ConfigEntry } from '../lists/readConfig';
import { warnOfTies } from '../lists/warnOfTies';

interface Options extends EndpointOptions {
  config?: string;
  draft?: boolean;
  only?: string[];
  inputs?: string[];
  depth?: string;
  scalar?: string[];
  column?: string[];
  'unique-key'?: string[];
  output?: string;
}

export async function run(sources: string[], options: Options): Promise<string> {
  const only = namesIn(options.only);
  if (only?.length === 0) throw new UsageError('--only needs the name of a list, as in --only orders.');
  const inputs = namesIn(options.inputs);
  if (inputs?.length === 0)
    throw new UsageError('--inputs needs the name of a type, as in --inputs OrderPatch.');
  if (options.depth !== undefined && !/^\d+$/.test(options.depth))
    throw new UsageError(`--depth takes a whole number, not ${JSON.stringify(options.depth)}.`);
  const scalars = readMappings('--scalar', options.scalar, /^\w+$/, 'Money=Decimal');
  const listOptions = {
    depth: options.depth === undefined ? undefined : Number(options.depth),
    // Only an input tells these two apart.
    scalars: asTypes(
      new Map([...scalars].map(([name, type]) => [name, type.replace(/^(Json|Upload)$/, 'Opaque')])),
    ),
    columns: asTypes(readMappings('--column', options.column, /^\w+\.\w+$/, 'Order.dueOn=Date')),
  };

  const keys = readMappings('--unique-key', options['unique-key'], /^\w+(\.\w+)*$/, 'orders=num');

  if (options.draft) {
    const other = (['config', 'inputs', 'unique-key'] as const).find((flag) => options[flag] !== undefined);
    if (other) throw new UsageError(`--draft writes a file to give as --config later. Leave --${other} out.`);
    await expectNoDeclarations(options.output);
    const bound = await readSchema(orStandardInput(sources), options);
    const paths = only ?? bound.lists({ all: true });
    if (!paths.length) throw new Fault('plainql', adviceOnOtherLists(paths));
    return asFaults(() => printDraft(bound, paths, listOptions));
  }

  const config =
    options.config === undefined ? new Map<string, ConfigEntry>() : await readConfig(options.config);
  const { lists, list, input } = await readSchema(orStandardInput(sources), options);
  const names = only ?? [...new Set([...lists(), ...config.keys()])];
  if (!names.length && !inputs) throw new Fault('plainql', adviceOnOtherLists(lists({ all: true })));
  const stray = [...keys.keys()].find((name) => !names.includes(name));
  if (stray) throw new UsageError(`--unique-key names ${stray}, which is not among the lists to write.`);
  const twin = [...exportNames(names).values()].find((name) => inputs?.includes(name));
  if (twin) throw new UsageError(`${twin} is both a list and an input. Write them to two modules.`);
  return asFaults(() => {
    const make = (name: string): List => {
      const flags = { ...listOptions, uniqueKey: keys.get(name)?.split(',') };
      const entry = config.get(name);
      if (!entry || options.config === undefined) return list(name, flags);
      return inConfig(options.config, name, () => list(name, withFlags(entry, flags)));
    };
    const isTyped = !/\.m?js$/.test(options.output ?? '');
    const made = new Map(names.map((name) => [name, make(name)]));
    warnOfTies(made);
    if (!inputs) return printLists(made, isTyped);
    // An input belongs to no one list, so it takes the corrections of all.
    const corrections = [...config.values()].reduce<Record<string, unknown>>(
      (all, entry) => withFlags(entry, all),
      { scalars: asTypes(scalars), columns: listOptions.columns },
    );
    const types = inputs.map((name) => input(name, corrections));
    return `${printLists(made, isTyped)}\n\n${printInputs(types, isTyped)}`;
  });
}

function asFaults(print: () => string): string {
  try {
    return print();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw error.code === 'INVALID_OPTION'
      ? new UsageError(error.message)
      : new Fault('plainql', error.message);
  }
}

/** A schema may have hundreds of such lists, and few of them are of use undeclared, so none is written unasked. */
function adviceOnOtherLists(paths: readonly string[]): string {
  if (!paths.length)
    return 'The schema has no list: no root field gives rows, nor any field one step below. Name a deeper one with --only.';
  const some = paths.slice(0, 8).join(', ') + (paths.length > 8 ? ', ...' : '');
  return `The schema has no list of a known family, but ${paths.length} other${paths.length > 1 ? 's' : ''}: ${some}. Choose with --only ${paths[0]}, or begin a file of declarations with --draft, and give it as --config.`;
}

/** What an entry says of one list goes before what the flags say of all. */
function withFlags(entry: ConfigEntry, flags: Record<string, unknown>): Record<string, unknown> {
  const joined = ['scalars', 'columns'].flatMap((key) => {
    const [general, own] = [flags[key], entry[key]];
    return general && own?.constructor === Object ? [[key, { ...general, ...own }] as const] : [];
  });
  return { ...flags, ...entry, ...Object.fromEntries(joined) };
}

/** Names the file and the list in whose declaration a fault lies. */
function inConfig(file: string, name: string, make: () => List): List {
  try {
    return make();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    throw new Fault(file, `${name}${error.path.length ? '.' : ': '}${error.message}`);
  }
}

function namesIn(flags: string[] | undefined): string[] | undefined {
  const names = flags?.flatMap((text) => text.split(',')).map((name) => name.trim());
  return names && [...new Set(names)].filter(Boolean);
}

function readMappings(
  flag: string,
  mappings: string[] | undefined,
  names: RegExp,
  example: string,
): Map<string, string> {
  const values = new Map<string, string>();
  for (const mapping of mappings ?? []) {
    const [, name = '', value] = /^(.*?)\s*=\s*(.+)$/s.exec(mapping.trim()) ?? [];
    if (!names.test(name) || !value)
      throw new UsageError(
        `${flag} takes a name and a value, as in ${example}, not ${JSON.stringify(mapping)}.`,
      );
    if ((values.get(name) ?? value) !== value)
      throw new UsageError(`${flag} gives ${name} two values. Keep one.`);
    values.set(name, value);
  }
  return values;
}

/** A type may be the values of an enum, as in `mood=sad|ok`. */
function asTypes(mappings: Map<string, string>): Record<string, string | { enum: string[] }> | undefined {
  if (!mappings.size) return undefined;
  return Object.fromEntries(
    [...mappings].map(([name, type]) => [
      name,
      type.includes('|') ? { enum: type.split('|').filter(Boolean) } : type,
    ]),
  );
}
