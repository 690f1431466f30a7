import { matches, type Filter } from '../../../filter';
import { QueryError } from '../../../index';
import { isValue, pathsOf, plainColumnsOf, valuesAt, type Row, type Value } from '../rows';
import { Failure } from './Connection';
import type { Pager, Subject, Walk } from './Pager';

/** The sizes of a page to try, in turn. Without any, the server chooses. */
const SIZES = [100, 50, 20, 10];
const [MAX_ROWS, MAX_PAGES, MAX_RELATED_PAGES] = [500, 10, 4];
const KEY_NAMES = ['id', 'ID', '_id', 'documentId', 'nodeId', 'uuid'];
const MAX_COLUMNS_AS_KEY = 20;
/** How many requests may go into finding the columns that the server fails on. */
const MAX_TRIALS = 12;

/** The columns that are likely to tell a list's rows apart. */
export function keyColumnsOf({ fields, source }: Subject): string[] {
  const plain = plainColumnsOf(fields);
  const { uniqueKey, mayTie } = source;
  if (uniqueKey.length && !mayTie && uniqueKey.every((name) => plain.includes(name))) return [...uniqueKey];
  const named = KEY_NAMES.find((name) => plain.includes(name));
  return named ? [named] : plain.slice(0, MAX_COLUMNS_AS_KEY);
}

/** The first rows of a list with no filter. Values are taken from them, and answers are compared with them. */
export class Sample {
  /** In the server's order. */
  rows: Row[] = [];
  /** Whether the list has no other rows. */
  isWhole = false;
  /** The columns that tell rows apart. Rows that are alike in them stand in for each other. */
  key: string[];
  /** Whether no two rows of one page were alike in the key. */
  hasKey = false;
  /** The columns that are in the rows, and for the others the reason. */
  private readonly columns = new Map<string, Failure | undefined>();
  private readonly matching = new Map<string, Set<Row>>();

  /** `wanted` are all the columns that may be asked for later. */
  constructor(
    private readonly pager: Pager,
    private readonly wanted: readonly string[],
  ) {
    this.key = keyColumnsOf(pager.list);
  }

  /** How many pages an answer needs to reach past these rows. */
  get maxPages(): number {
    return Math.min(MAX_PAGES, Math.ceil(MAX_ROWS / (this.pager.size ?? 1))) + 1;
  }

  /** Fetches the rows with their own columns. */
  async load(): Promise<Failure | undefined> {
    const failure = await this.settleSize();
    if (failure) return failure;
    const own = this.wanted.filter((path) => !path.includes('.') && !this.key.includes(path));
    const paths = [...this.key, ...(await this.readable(own))];
    const walk = await this.fetch(paths, this.maxPages - 1);
    if (walk instanceof Failure) return walk;

    const distinct = new Map(walk.rows.map((row) => [JSON.stringify(row), row]));
    if (new Set(walk.rows.map((row) => this.idOf(row))).size < distinct.size) this.key = paths;
    const firstPage = walk.rows.slice(0, this.pager.size).map((row) => this.idOf(row));
    this.hasKey = new Set(firstPage).size === firstPage.length;
    this.rows = this.hasKey ? [...distinct.values()] : [...walk.rows];
    this.isWhole = walk.isWhole;
    for (const path of paths) this.columns.set(path, undefined);
    return undefined;
  }

  /** Makes sure that the rows have some columns, or tells why they cannot. */
  async need(paths: readonly string[]): Promise<Failure | undefined> {
    for (const path of paths) if (!this.columns.has(path)) await this.loadField(path);
    return paths.map((path) => this.columns.get(path)).find(Boolean);
  }

  idOf(row: Row): string {
    return JSON.stringify(this.key.map((name) => row[name]));
  }

  /** The key of a row, and some of its other fields, for a report. */
  outline(row: Row, paths: readonly string[] = []): Row {
    const names = [...this.key.slice(0, 3), ...paths.map(fieldOf)];
    return Object.fromEntries(names.map((name) => [name, row[name]]));
  }

  /** The distinct values of a column, in the order of the rows. */
  valuesOf(path: string): Value[] {
    const values = new Set(valuesAt(this.rows, path.split('.')).filter(isValue));
    return [...values].filter((value) => !this.pager.connection.holdsSecret(value));
  }

  /** The rows that have been fetched with some columns. */
  rowsWith(paths: readonly string[]): Row[] {
    return this.rows.filter((row) => paths.every((path) => fieldOf(path) in row));
  }

  /** The rows that meet a filter. */
  rowsOf(filter: Filter): Set<Row> {
    const text = JSON.stringify(filter);
    const candidates = (): Row[] => this.rowsWith(pathsOf(filter, this.pager.list.fields));
    const rows = this.matching.get(text) ?? new Set(candidates().filter((row) => this.meets(row, filter)));
    this.matching.set(text, rows);
    return rows;
  }

  /** It is `undefined` for a row whose values are not of their columns' types. */
  meets(row: Row, filter: Filter): boolean | undefined {
    try {
      return matches(filter, row, { fields: this.pager.list.fields });
    } catch (error) {
      if (error instanceof QueryError) return undefined;
      throw error;
    }
  }

  /** Whether a row is still as it was fetched. The server's data may change while it is being asked. */
  async isCurrent(row: Row, paths: readonly string[]): Promise<boolean> {
    const question = { view: {}, paths: [...this.key, ...paths], isFresh: true };
    const cellsOf = (one: Row): string =>
      JSON.stringify(question.paths.map((path) => valuesAt(one, path.split('.'))));
    for await (const step of this.pager.walk(question, this.maxPages)) {
      if (step instanceof Failure) return false;
      if (step.rows.some((other) => cellsOf(other) === cellsOf(row))) return true;
    }
    return false;
  }

  /** A short first page holds either all rows or the most that the server gives. Pages of its size are right in both cases. */
  private async settleSize(): Promise<Failure | undefined> {
    const { pager } = this;
    const declared = pager.list.source.paging?.sizes ?? [];
    const limits = [...new Set([...SIZES, ...declared])].filter(Boolean).sort((a, b) => b - a);
    const usual = limits.filter((limit) => limit <= Math.max(SIZES[0] ?? 0, declared[0] ?? 0));
    let failure: Failure | undefined;
    for (const limit of [...usual, undefined]) {
      const answer = await pager.page({ view: { page: { limit } }, paths: this.key });
      if (answer instanceof Failure) {
        if (answer.kind !== 'refused' || !failure) failure = answer;
        if (answer.kind === 'forbidden') break;
        continue;
      }
      const size = answer.rows.length;
      const takesSize = size > 0 && pager.canWrite({ view: { page: { limit: size } }, paths: this.key });
      pager.size = takesSize ? size : limit;
      pager.fullSize = size;
      return undefined;
    }
    return failure;
  }

  /** All wanted columns of one relation come together. */
  private async loadField(path: string): Promise<void> {
    const field = fieldOf(path);
    const known = [...this.columns].flatMap(([other, failure]) => (failure ? [] : [other]));
    const paths = [...new Set([path, ...this.wanted, ...known])].filter(
      (other) => fieldOf(other) === field && !this.columns.get(other),
    );
    const readable = await this.readable(paths);
    const walk = readable.length
      ? await this.fetch([...this.key, ...readable], MAX_RELATED_PAGES)
      : undefined;
    if (!walk) return;
    for (const other of readable) this.columns.set(other, walk instanceof Failure ? walk : undefined);
    if (walk instanceof Failure) return;
    const fetched = new Map(walk.rows.map((row) => [this.idOf(row), row]));
    for (const row of this.rows) {
      const more = fetched.get(this.idOf(row));
      if (more) Object.assign(row, { [field]: more[field] });
      else Reflect.deleteProperty(row, field);
    }
  }

  private fetch(paths: readonly string[], maxPages: number): Promise<Walk | Failure> {
    return this.pager.all({ view: {}, paths }, maxPages);
  }

  /** One column that the server fails on, or forbids, must not cost all the others. They are found by halving. */
  private async readable(paths: readonly string[]): Promise<string[]> {
    const queue = paths.length ? [paths] : [];
    const good: string[] = [];
    for (const [trial, part] of queue.entries()) {
      const view = { page: { limit: this.pager.size } };
      const answer = await this.pager.page({ view, paths: [...this.key, ...part] });
      const half = Math.ceil(part.length / 2);
      if (!(answer instanceof Failure)) good.push(...part);
      else if (part.length > 1 && trial < MAX_TRIALS) queue.push(part.slice(0, half), part.slice(half));
      else for (const path of part) this.columns.set(path, answer);
    }
    return paths.filter((path) => good.includes(path));
  }
}

function fieldOf(path: string): string {
  return path.split('.')[0] ?? path;
}
