import { QueryError } from '../../../walk/QueryError';
import { fail, refuse, visit } from '../../../notation/walk';
import { isRelation, readField } from '../../fields';
import type { Filter } from '../../format';
import { readList } from '../../input';
import { join, noRow } from '../combine';
import { allows, findTarget, onRow, rule, valueFor, type Target } from '../target';
import { textRule } from '../text';
import type { DataGridOptions } from './options';

/** For each word of the quick filter, the rows in which some column has it. */
export function readQuickFilter(input: unknown, options: DataGridOptions): Filter[] {
  if (!readList(input, Boolean).includes(true)) return [];
  const targets = searchedBy(options);
  return readList(input, (word, index) => {
    // Beside other words, the grid finds a blank one nowhere.
    if (!word) return noRow();
    if (typeof word !== 'string' && typeof word !== 'number')
      refuse('INVALID_VALUE', word, 'a word to search for. Use a string');
    const hits = targets.map((target) => {
      // Each column repeats the word, so each counts against maxNodes.
      visit(index);
      return onRow(target, search(target, String(word)));
    });
    return join('or', hits);
  });
}

function searchedBy(options: DataGridOptions): Target[] {
  const { fields, quickFilterFields } = options;
  const names =
    quickFilterFields ?? Object.keys(fields).filter((name) => !isRelation(readField(fields, name)));
  return names.flatMap((name) => {
    const target = findTarget(name, options);
    if (allows(target, 'boolean')) return [];
    if (allows(target, 'text') || allows(target, 'number')) return [target];
    if (!quickFilterFields) return [];
    fail(
      'UNSUPPORTED',
      `The quick filter would search ${name} as the grid displays it, which a server cannot. Take it out of quickFilterFields.`,
    );
  });
}

function search(target: Target, word: string): Filter {
  if (allows(target, 'text')) return textRule(target, 'contains', word, true);
  const hasEveryDigit = target.column.type === 'BigInt' || target.column.type === 'Decimal';
  try {
    return rule(target, 'eq', valueFor(target, hasEveryDigit ? word : Number(word)));
  } catch (error) {
    // A word that the column cannot hold is in none of its cells.
    if (error instanceof QueryError) return noRow();
    throw error;
  }
}
