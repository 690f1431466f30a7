import type { InputSource } from '../../filter/server/Source';
import { under, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { ownValue } from '../../walk/objects';
import { respell } from '../values';
import { isEntered, onlyValue, type Control } from './controls';
import { isTicked } from './readRules';

/** The type of each param that a list declares, by its key. */
export type ParamTypes = Readonly<Record<string, InputSource>>;

/** Shapes the controls of params as their types want. The view's own reader converts the values. */
export function readParams(
  cursor: Cursor,
  types: ParamTypes,
  controls: readonly Control[],
  prefix = '',
): Record<string, unknown> | undefined {
  const left = new Set(controls);
  const entries = Object.entries(types).flatMap(([key, type]) => {
    const own = controls.filter(({ plain }) => `${plain}.`.startsWith(`${prefix}${key}.`));
    own.forEach((control) => left.delete(control));
    const value = readParam(cursor, prefix + key, type, own);
    return value === undefined ? [] : [[key, value] as const];
  });
  for (const control of left) refuse(cursor, control);
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function readParam(cursor: Cursor, path: string, type: InputSource, controls: readonly Control[]): unknown {
  const entered = controls.filter(({ values }) => values.some(isEntered));
  const keys = ownValue(type, 'keys') as ParamTypes | undefined;
  if (keys) return readParams(cursor, keys, entered, `${path}.`);
  const stray = entered.find(({ plain }) => plain !== path);
  if (stray) refuse(cursor, stray);
  const [control] = entered;
  if (!control) return undefined;

  const item = ownValue(type, 'list');
  const spelt = (value: unknown): unknown => ((item ?? type) === 'String' ? respell(value, 'String') : value);
  if (item) return control.values.filter(isEntered).map(spelt);
  return under(cursor, control.name, () =>
    type === 'Boolean' ? isTicked(cursor, control) : spelt(onlyValue(cursor, control)),
  );
}

function refuse(cursor: Cursor, { name }: Control): void {
  under(cursor, name, () =>
    cursor.fail('INVALID_FILTER', `${describe(name)} does not fit the type of its param. Check the name.`),
  );
}
