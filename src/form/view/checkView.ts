import { readListView } from '../../filter/list/readListView';
import { EVERY_ROW } from '../../filter/meaning/condition';
import type { View } from '../../filter/meaning/format';
import { reading } from '../../filter/meaning/reading';
import { readView } from '../../filter/meaning/readView';
import { tableOf } from '../../filter/server/Table';
import { orThrow } from '../../filter/write/Refusal';
import { needsNoRequest, writeView } from '../../filter/write/writeFilter';
import { writePage } from '../../filter/write/writePage';
import { writeSort } from '../../filter/write/writeSort';
import { QueryError, type Path } from '../../walk/QueryError';
import { plainName } from '../parameters';
import type { FormOptions } from './FormOptions';
import type { NamedFilter } from './readRules';
import type { Word, Words } from './roles';

/** Tries a view on its list now, while it is known which input each part came from, so that an error can name that. */
export function checkView(list: FormOptions, rest: View, parts: readonly NamedFilter[], words: Words): void {
  try {
    tryView(list, { ...rest, filter: { and: parts.map(({ filter }) => filter) } });
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const { code, path } = error;
    const name = nameAt(path, parts, words);
    if (name !== undefined) throw new QueryError(code, withoutPath(error), [name]);
    // What no input is to blame for, such as a rule that the server requires, the program may yet mend.
    if (code !== 'UNSUPPORTED') throw error;
  }
}

/** A message starts with its path, which here is a place in the view and means nothing to the form's user. */
function withoutPath({ code, path, message }: QueryError): string {
  const prefix = new QueryError(code, '', path).message;
  return message.slice(prefix.length);
}

function tryView(list: FormOptions, view: View): void {
  reading(list, (context) => {
    const { dialect, scan } = list;
    if (!dialect) return void readView(context, view, () => ({ condition: EVERY_ROW }));
    const table = tableOf({ ...list, dialect });
    const meaning = readListView(context, table, view);
    orThrow(writeSort(table, meaning.keys));
    orThrow(writePage(table.server, meaning.page, meaning.keys));
    if (!scan && !needsNoRequest(table, meaning.condition)) orThrow(writeView(table, meaning));
  });
}

function nameAt(path: Path, parts: readonly NamedFilter[], words: Words): string | undefined {
  const [part, key, index] = path;
  const first = (...choices: Word[]): string | undefined => choices.flatMap((word) => words[word])[0]?.name;
  switch (part) {
    case 'filter':
      return parts[Number(index)]?.name;
    case 'params': {
      // A key that is missing from an object has no control, so one of the others stands for it.
      const exact = words.param.find(({ plain }) => plain === plainName(path.slice(1).join('.')));
      return (exact ?? words.param.find(({ plain }) => plain.startsWith(`${key}.`)))?.name;
    }
    case 'page':
      return key === 'limit' ? first('perPage', 'page') : first('after', 'page', 'perPage');
    case 'search':
    case 'sort':
      return first(part);
    default:
      return undefined;
  }
}
