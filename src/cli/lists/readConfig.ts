import { Fault } from '../Fault';
import { parseJson } from '../input/parseJson';
import { readFile } from '../input/readInput';

type Arguments = Readonly<Record<string, unknown>>;

/** What `list` takes as its options, which checks them. It passes over the two that are for `plainql verify`. */
export interface ConfigEntry {
  readonly [key: string]: unknown;
  readonly parentArgs?: Readonly<Record<string, Arguments>>;
  readonly args?: Arguments;
}

const DECLARATION_KEYS = ['filters', 'sorts', 'sortText', 'total', 'firstPage', 'pageSizes'];
const KEYS = [...DECLARATION_KEYS, 'depth', 'scalars', 'columns', 'uniqueKey', 'parentArgs', 'args'];

const FORM = 'Write the file as { "repository.issues": { "filters": { … } } }.';

/** Reads a file of declarations: JSON with comments, in which each key is the path of a list. */
export async function readConfig(file: string): Promise<Map<string, ConfigEntry>> {
  const config = parseJson(await readFile(file), { isConfig: true });
  if (!isObject(config)) throw new Fault(file, `This is no object of lists. ${FORM}`);
  return new Map(Object.entries(config).map(([path, entry]) => [path, readEntry(file, path, entry)]));
}

function readEntry(file: string, path: string, entry: unknown): ConfigEntry {
  if (!isObject(entry))
    throw new Fault(file, `${path}: A declaration is an object, which may be empty. ${FORM}`);
  const stray = Object.keys(entry).find((key) => !KEYS.includes(key));
  if (stray === undefined) return entry;
  const advice = DECLARATION_KEYS.includes(path) ? FORM : `Use ${KEYS.join(', ')}.`;
  throw new Fault(
    file,
    `${path}.${stray}: ${JSON.stringify(stray)} is not a key of a declaration. ${advice}`,
  );
}

function isObject(value: unknown): value is ConfigEntry {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
