import { parseTree, type Node } from 'jsonc-parser';
import { fromPlainData, jsonToGraphQLQuery, QueryError } from '../../index';
import { Fault } from '../Fault';
import { placeAt, type Input } from './Input';
import { MAX_DEPTH, MAX_VALUES, parseJson, withShortBlanks } from './parseJson';

/** The start of the name of a variable that stands in for a `variable` marker. */
export const STAND_IN = '__marker';

/** A query object that was read from JSON, and can place its errors there. */
export class PlainData {
  private readonly data: unknown;
  readonly query: Record<string, unknown>;
  /** Built for the first error, so that sound input does not pay for it. */
  private tree?: Node;

  constructor(private readonly input: Input) {
    this.data = parseJson(input);
    try {
      this.query = fromPlainData(this.data);
    } catch (error) {
      throw this.faultOf(error);
    }
  }

  /** Whether it has a `variable` marker, which the printer alone refuses. */
  get declares(): boolean {
    return JSON.stringify(this.data).includes('{"__declare":');
  }

  /** The query as text for finding its fragments, without what only a variable can carry. */
  outline(): string {
    const oddKeys = new Set<string>();
    const json = JSON.stringify(
      this.data,
      function (this: unknown, key, value: { __declare?: object } | null) {
        if (!Array.isArray(this) && !/^[a-z_]\w*$/i.test(key)) oddKeys.add(key);
        return value?.__declare ? { __variable: standInFor(value.__declare) } : value;
      },
    );
    return jsonToGraphQLQuery(fromPlainData(JSON.parse(json)), {
      ignoreArgs: [...oddKeys],
      undefinedArgs: 'omit',
    });
  }

  /** A `QueryError` at the key that its path names, or at the last one on the way that the text has. */
  faultOf(error: unknown): Fault {
    if (!(error instanceof QueryError)) throw error;
    let node = (this.tree ??= parseTree(withShortBlanks(this.input.text))!);
    for (const key of error.path) {
      const child = childOf(node, key) ?? childOf(childOf(node, '__literal'), key);
      if (!child) break;
      node = child;
    }
    const { offset } = node.parent?.type === 'property' ? node.parent : node;
    return new Fault(placeAt(this.input, offset), withoutOptions(error.message));
  }
}

/** Rewords the library's mentions of options that the command line does not have. */
export function withoutOptions(message: string): string {
  return message
    .replace('exceeds maxDepth', `nests deeper than the limit of ${MAX_DEPTH} levels`)
    .replace('exceeds maxNodes', `passes the limit of ${MAX_VALUES.toLocaleString('en')} values`)
    .replace(/,? or set undefinedArgs.*$/, '.')
    .replace(/ If it is your own GraphQL, set unsafeRawText\.$/, '')
    .replace(', use a variable.', ' or use a variable.');
}

/** Markers that differ get different names. */
function standInFor(marker: object): string {
  return STAND_IN + Buffer.from(JSON.stringify({ ...marker, id: undefined })).toString('hex');
}

function childOf(node: Node | undefined, key: string | number): Node | undefined {
  if (node?.type === 'array') return node.children![key as number];
  return node?.children?.find(({ children }) => children![0]!.value === key)?.children![1];
}
