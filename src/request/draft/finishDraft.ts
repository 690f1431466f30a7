import type { Variable } from '../../notation/variable';
import { printDeclarations } from '../../print/printTree';
import type { OperationType } from '../../tree/types';
import type { Path } from '../../walk/QueryError';
import { declareVariables, type Declarations } from '../declareVariables';
import type { Compiled } from '../operation';
import { PLACEHOLDER, type Notes } from './Notes';
import type { Draft } from './printDraft';

/** Where a marker stands in a draft's text. */
interface Gap {
  readonly marker: Variable;
  readonly path: Path;
  readonly start: number;
  readonly end: number;
}

/**
 * Makes the draft's text declare what it uses. It gives nothing unless a tree is sure to give the same.
 *
 *     query ($unused: Int) { boat (id: <marker 0>) { name } }
 *     query ($id: ID!) { boat (id: $id) { name } }
 *
 * @param key the query object's only key.
 */
export function finishDraft(
  { text, notes }: Draft,
  key: string,
  operationName?: string,
): Compiled | undefined {
  if (!text || !notes?.operation) return undefined;
  const parts = notes.operation;
  const type = (notes.operationKey?.type ?? key) as OperationType | 'fragment';
  const name = notes.operationKey?.name ?? (parts.name.slice(1) || undefined);
  if (type === 'fragment') return undefined;
  if (operationName !== undefined && operationName !== name) return undefined;
  if (isFinished(notes))
    return { operation: { root: { type, name, variables: notes.declared }, markers: new Map() }, text };

  const gaps = !notes.mayBeRespelt && findGaps(text, notes);
  const declarations = gaps && declare(notes, gaps);
  if (!declarations) return undefined;
  const { variables, markers, names } = declarations;
  let finished = key + parts.name + printDeclarations(variables);
  let position = key.length + parts.name.length + parts.args.length;
  for (const { marker, start, end } of gaps) {
    finished += text.slice(position, start) + '$' + names.get(marker)!;
    position = end;
  }
  return { operation: { root: { type, name, variables }, markers }, text: finished + text.slice(position) };
}

/** Whether the query declares just the variables that it uses. */
function isFinished({ markers, used, declared }: Notes): boolean {
  if (markers.length || used.size !== declared.size) return false;
  for (const name of used.keys()) if (!declared.has(name)) return false;
  return true;
}

/** The markers in the order of the text, which is not always the order in which they were printed. */
function findGaps(text: string, { markers }: Notes): Gap[] | undefined {
  const gaps: Gap[] = [];
  for (let start = text.indexOf(PLACEHOLDER); start >= 0; start = text.indexOf(PLACEHOLDER, start + 1)) {
    const index = parseInt(text.slice(start + 1, start + 9));
    const use = markers[index];
    if (!use) return undefined;
    gaps.push({ marker: use.marker, path: use.path, start, end: start + 1 + String(index).length });
  }
  // A string in a variable's default may look like a placeholder.
  return gaps.length === markers.length ? gaps : undefined;
}

function declare({ used, declared }: Notes, gaps: readonly Gap[]): Declarations | undefined {
  const markers = new Map<Variable, Path>();
  for (const { marker, path } of gaps) {
    // Markers are named in the order of the text, except that a field's directives come before its arguments.
    if (gaps.length > 1 && path.includes('__directives')) return undefined;
    if (!markers.has(marker)) markers.set(marker, path);
  }
  try {
    return declareVariables({ markers, variables: used }, declared);
  } catch {
    // A tree finds the same fault, and knows its path.
    return undefined;
  }
}
