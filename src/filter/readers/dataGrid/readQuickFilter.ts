import { describe } from '../../../walk/describe';
import { QueryError } from '../../../walk/QueryError';
import { isRelation, readField, type Column } from '../../fields';
import type { Filter } from '../../format';
import { readList, type Context } from '../../input';
import { readValue } from '../../values';
import { join, noRow } from '../combine';
import { allows, findTarget, onRow, rule, type Target } from '../target';
import { textRule } from '../text';
import type { DataGridOptions } from './options';

/** For each word of the quick filter, the rows in which some column has it. */
export function readQuickFilter(context: Context<DataGridOptions>, input: unknown): Filter[] {
  const { cursor } = context;
  if (!readList(cursor, input, Boolean).includes(true)) return [];
  const targets = searchedBy(context);
  return readList(cursor, input, (word, index) => {
    // Beside other words, the grid finds a blank one nowhere.
    if (!word) return noRow();
    if (typeof word !== 'string' && typeof word !== 'number')
      return cursor.fail('INVALID_VALUE', `${describe(word)} is not a word to search for. Use a string.`);
    const hits = targets.map((target) => {
      // Each column repeats the word, so each counts against maxNodes.
      cursor.visit(index);
      return onRow(target, search(target, String(word)));
    });
    return join('or', hits);
  });
}

function searchedBy(context: Context<DataGridOptions>): Target[] {
  const { cursor } = context;
  const { fields, quickFilterFields } = context.options;
  const names =
    quickFilterFields ?? Object.keys(fields).filter((name) => !isRelation(readField(cursor, fields, name)));
  return names.flatMap((name) => {
    const target = findTarget(context, name);
    if (allows(target, 'boolean')) return [];
    if (allows(target, 'text') || allows(target, 'number')) return [target];
    if (!quickFilterFields) return [];
    return cursor.fail(
      'UNSUPPORTED',
      `The quick filter would search ${name} as the grid displays it, which a server cannot. Take it out of quickFilterFields.`,
    );
  });
}

function search(target: Target, word: string): Filter {
  if (allows(target, 'text')) return textRule(target, 'contains', word, true);
  const hasEveryDigit = target.column.type === 'BigInt' || target.column.type === 'Decimal';
  try {
    return rule(
      target,
      'eq',
      readValue(target.cursor, hasEveryDigit ? word : Number(word), target.column as Column),
    );
  } catch (error) {
    // A word that the column cannot hold is in none of its cells.
    if (error instanceof QueryError) return noRow();
    throw error;
  }
}
