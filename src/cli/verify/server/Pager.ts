import { toListQuery, type List, type ListSource, type View } from '../../../filter';
import { jsonToGraphQLQuery, QueryError } from '../../../index';
import { valuesAt, type Row } from '../rows';
import { Failure, type Connection } from './Connection';

/** A list, with the arguments that its declaration gives for verifying it. */
export type Subject = List & { readonly args?: Row; readonly parentArgs?: Readonly<Record<string, Row>> };

type Page = NonNullable<View['page']>;

export interface Question {
  readonly view: View;
  readonly paths: readonly string[];
  /** The list to ask, if it is a variant of the pager's own. */
  readonly list?: Subject;
  readonly total?: boolean;
  /** Set to ask again what has been asked before. */
  readonly isFresh?: boolean;
}

export interface Answer {
  readonly rows: Row[];
  /** How many rows the server sent, which may be more than the page holds. */
  readonly count: number;
  readonly total?: number;
  readonly next?: Page;
}

interface Written {
  readonly query: { query: Row };
  readonly unpack: (data: unknown) => Omit<Answer, 'count'>;
}

/** The pages of a view so far. */
export interface Walk {
  readonly rows: readonly Row[];
  /** Whether these are surely all its rows. */
  readonly isWhole: boolean;
  /** A row that has come on two pages. */
  readonly repeated?: Row;
}

/** Fetches the pages of a list as a program would, with what has been learnt of the server so far. */
export class Pager {
  /** The size of the pages to ask for, if the list takes one. */
  size: number | undefined;
  /** How many rows the first page had. A server may cut an answer at that without a word. */
  fullSize = 0;
  /** Unset once the pages after the first have proved wrong. */
  trustsPages = true;
  private readonly answers = new Map<string, { readonly data: unknown } | Failure>();

  constructor(
    public list: Subject,
    readonly connection: Connection,
  ) {}

  /** The arguments that a view is sent with. */
  argsOf(question: Question): Row | Failure {
    const written = this.write(question);
    if (written instanceof Failure) return written;
    const [args = {}] = valuesAt(written.query.query, [...keysTo(this.list.source), '__args']);
    return args as Row;
  }

  canWrite(question: Question): boolean {
    return !(this.write(question) instanceof Failure);
  }

  async page(question: Question): Promise<Answer | Failure> {
    const written = this.write(question);
    if (written instanceof Failure) return written;
    const text = jsonToGraphQLQuery(written.query);
    const reply =
      (question.isFresh ? undefined : this.answers.get(text)) ?? (await this.connection.ask(text));
    if (reply instanceof Failure && reply.kind === 'unanswered') return reply;
    this.answers.set(text, reply);
    if (reply instanceof Failure) return reply;
    try {
      const { source } = this.list;
      const count = valuesAt(reply.data, [...keysTo(source), ...source.rows]).length;
      return { ...written.unpack(reply.data), count };
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      // Such a message may quote the two ends of a long value, and so a part of a secret.
      const message = error.message.replace(/".*\.\.\..*"/, 'A long text');
      return new Failure('forbidden', message);
    }
  }

  /** Gives all rows so far after each page. It ends with the last page, or with a failure. */
  async *walk(question: Question, maxPages: number, size = this.size): AsyncGenerator<Walk | Failure> {
    const rows: Row[] = [];
    const seen = new Set<string>();
    let repeated: Row | undefined;
    let page: Page | undefined = { limit: size };
    for (let pages = 0; page && pages < maxPages; pages++) {
      const answer = await this.page({ ...question, view: { ...question.view, page } });
      if (answer instanceof Failure) {
        yield answer;
        return;
      }
      const again = answer.rows.filter((row) => seen.has(JSON.stringify(row)));
      repeated ??= again[0];
      for (const row of answer.rows) seen.add(JSON.stringify(row));
      rows.push(...answer.rows);

      const isFull = answer.rows.length >= Math.max(1, Math.min(size ?? Infinity, this.fullSize));
      const mayGoOn: boolean = isFull && !this.tellsOfMore() && page.after === undefined;
      // A server may cut a page short of the one more row that would have told of the next.
      const further: Page = { limit: size, offset: rows.length };
      page =
        answer.next ??
        (mayGoOn && this.canWrite({ ...question, view: { page: further } }) ? further : undefined);
      yield { rows, isWhole: !page && !mayGoOn && !repeated, repeated };
      if (!this.trustsPages || (again.length > 0 && again.length === answer.rows.length)) return;
    }
  }

  /** The end of a walk. A failure after the first page leaves it unfinished. */
  async all(question: Question, maxPages: number, size = this.size): Promise<Walk | Failure> {
    let last: Walk | undefined;
    for await (const step of this.walk(question, maxPages, size)) {
      if (step instanceof Failure) return last ?? step;
      last = step;
    }
    return last ?? { rows: [], isWhole: false };
  }

  private tellsOfMore(): boolean {
    const { pageInfo, signs } = this.list.source;
    return !!(pageInfo?.includes('hasNextPage') || signs?.hasNextPage || signs?.next);
  }

  /** The total is left out unless it is in question, since a wrong one would end the pages early. */
  private write({ view, paths, list = this.list, total = false }: Question): Written | Failure {
    try {
      return toListQuery(view, { parentArgs: {}, ...list, paths, total });
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      return new Failure('refused', error.message);
    }
  }
}

/** A variant of a list, with some of its source replaced. */
export function withSource(list: Subject, change: Partial<ListSource>): Subject {
  const source = { ...list.source, ...change };
  return { ...list, source, dialect: { ...list.dialect, source } };
}

function keysTo({ parents = [], name }: ListSource): string[] {
  return [...parents.map((parent) => parent.name), name];
}
