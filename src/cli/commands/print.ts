import { format, jsonToGraphQLQuery, QueryError, type IJsonToGraphQLOptions } from '../../index';
import { Fault, UsageError } from '../Fault';
import { PlainData } from '../input/PlainData';
import { readOnlyInput } from '../input/readInput';
import { operationsOf } from '../operationsOf';

interface Options {
  format?: boolean;
  pretty?: boolean;
  'ignore-fields'?: string[];
  'ignore-args'?: string[];
  'include-falsy-keys'?: boolean;
}

export async function run(files: string[], options: Options): Promise<string> {
  if (options.format && options.pretty) throw new UsageError('Give --format or --pretty, not both.');
  const input = await readOnlyInput(files);
  if (/^\s*(#|query\b|mutation\b|subscription\b|fragment\b)/.test(input.text))
    throw new Fault(
      `${input.name}:1:1`,
      'This is GraphQL, not JSON. To turn it into JSON, use "plainql parse".',
    );
  const plain = new PlainData(input);
  try {
    if (typeof plain.query.query === 'string')
      throw new QueryError(
        'INVALID_QUERY',
        'This is a request, and holds its text already. Give a query object.',
        ['query'],
      );
    const printerOptions = {
      pretty: options.pretty,
      ignoreFields: namesIn(options['ignore-fields']),
      ignoreArgs: namesIn(options['ignore-args']),
      includeFalsyKeys: options['include-falsy-keys'],
    };
    const text = options.format ? format(plain.query, printerOptions) : await print(plain, printerOptions);
    if (!text) throw new QueryError('INVALID_QUERY', 'Nothing is selected. Set a field to true.');
    return text;
  } catch (error) {
    throw plain.faultOf(error);
  }
}

async function print({ query, declares }: PlainData, options: IJsonToGraphQLOptions): Promise<string> {
  if (!declares) return jsonToGraphQLQuery(query, options);
  // A manifest has the text that `toRequest` sends, with markers declared, and asks for no values.
  const [only, ...others] = await operationsOf(query, 'query', options);
  if (!only || others.length)
    throw new QueryError('INVALID_QUERY', 'With __declare, a file can hold only one operation. Split it.');
  return only.body;
}

function namesIn(lists: string[] | undefined): string[] | undefined {
  return lists?.flatMap((list) => list.split(',').map((name) => name.trim())).filter(Boolean);
}
