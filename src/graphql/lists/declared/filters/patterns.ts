import { joinNames } from '../../../../filter/meaning/fields';
import { describe } from '../../../../walk/describe';
import type { Entry } from './entries';
import { fieldNamed, follow, isColumnSubject, ownerOf, pathOfSubject, type Subject } from './Subject';

/** An entry whose key has been followed part of its way. */
export interface Pattern {
  readonly entry: Entry;
  /** The names that are still to come. */
  readonly rest: readonly string[];
  /** The row from which its `field` is a path. */
  readonly base: Subject;
  /** The relations into whose inputs the key has led. A `field` may start with them. */
  readonly entered: string;
  /** The field that its `*` has stood for. */
  readonly star?: Subject;
}

export function startPattern(entry: Entry, subject: Subject): Pattern {
  return { entry, rest: entry.names, base: ownerOf(subject), entered: '' };
}

/** The pattern after one more key of an input that is about `subject`, if that key is the next of its names. */
export function advance(pattern: Pattern, name: string, subject: Subject): Pattern | undefined {
  const [next = '', ...rest] = pattern.rest;
  if (next === name) return { ...pattern, rest };
  const text = textOfStar(next, name);
  if (text === undefined) return undefined;
  const star = fieldNamed(subject, text);
  return star || pattern.entry.meaning.kind === 'nothing' ? { ...pattern, rest, star } : undefined;
}

/** The same pattern inside the input of a relation, whose row is `row`. */
export function enterRelation(pattern: Pattern, relation: Subject, row: Subject): Pattern {
  return { ...pattern, base: row, star: undefined, entered: `${pattern.entered}${pathOfSubject(relation)}.` };
}

/** What the `*` in one name of a key stands for, if the rest of it matches. */
export function textOfStar(pattern: string, name: string): string | undefined {
  const [before = '', after] = pattern.split('*');
  if (after === undefined || name.length <= before.length + after.length) return undefined;
  return name.startsWith(before) && name.endsWith(after)
    ? name.slice(before.length, name.length - after.length)
    : undefined;
}

/**
 * The field that a pattern's entry is about, or why there is none. Unless the entry says, it is that of its `*`, or the
 * one that the argument is named for, or the one that the input around the argument is about.
 */
export function targetOf(
  pattern: Pattern,
  field: string | undefined,
  name: string,
  around: Subject,
): Subject | string {
  const { base, star, entered } = pattern;
  if (field === undefined) {
    const target = star ?? fieldNamed(around, name) ?? around;
    return target.steps.length ? target : `"${name}" is named for no column. Say which it tests, in "field".`;
  }
  if (star && field === '*') return star;
  const [start, path] =
    star && field.startsWith('*.')
      ? [star, field.slice(2)]
      : [base, field.slice(field.startsWith(entered) ? entered.length : 0)];
  const { subject, unknown } = follow(start, path);
  if (unknown === undefined) return subject;
  const advice = isColumnSubject(subject)
    ? `End the path at ${pathOfSubject(subject)}.`
    : `Use one of ${joinNames(Object.keys(subject.row.fields))}${subject.steps.length ? `, after ${pathOfSubject(subject)}, or raise depth` : ''}.`;
  return `${describe(field)} is not a column of ${base.row.table.name}. ${advice}`;
}

/** A text that two patterns share if they do the same from here on. */
export function textOfPattern({ entry, rest, base, entered, star }: Pattern): string {
  return [entry.key, rest.length, pathOfSubject(base), entered, star && pathOfSubject(star)].join(' ');
}
