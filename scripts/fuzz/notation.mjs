// What docs/notation.md says that reserved keys add to a key.
import { definitionIn, selectionIn } from './oracle.mjs';

const RESERVED = {
  __aliasFor: 'field_',
  __args: { arg_: 1 },
  __name: 'Name_',
  __variables: { variable_: 'T' },
  __directives: { directive_: true },
};
const FIELD = selectionIn('field_(arg_: 1) @directive_');
const OPERATION = definitionIn('query Name_($variable_: T) { id_ }');

/** A key's value: `true`, or an object with the reserved keys that are named, and a field if it is a branch. */
export function valueOf({ reserved, isBranch }) {
  const entries = reserved.map((key) => [key, RESERVED[key]]);
  return isBranch || entries.length
    ? { ...Object.fromEntries(entries), ...(isBranch && { id_: true }) }
    : true;
}

/** The selection that a key and its value stand for, or nothing if they do not fit together. */
export function selectionMeant(key, { reserved, isBranch }) {
  const node = selectionIn(isBranch ? `${key} { id_ }` : key);
  if (!node || (node.selectionSet && !isBranch)) return undefined;
  const isOpen = node.kind === 'Field' && !node.arguments.length && !node.directives.length;
  return extend(node, reserved, {
    __aliasFor: isOpen && !node.alias && { alias: node.name, name: FIELD.name },
    __args: isOpen && { arguments: FIELD.arguments },
  });
}

/** The same for a top-level key that is the definition `node`. */
export function definitionMeant(key, node, { reserved }) {
  const isShorthand = !/\w/.test(key);
  if (isShorthand) return reserved.length ? undefined : node;
  const isOpen = node.operation && !node.variableDefinitions.length && !node.directives.length;
  return extend(node, reserved, {
    __name: isOpen && !node.name && { name: OPERATION.name },
    __variables: isOpen && { variableDefinitions: OPERATION.variableDefinitions },
  });
}

function extend(node, reserved, allowed) {
  const additions = { ...allowed, __directives: { directives: [...node.directives, ...FIELD.directives] } };
  const added = reserved.map((key) => additions[key]);
  return added.every(Boolean) ? Object.assign({ ...node }, ...added) : undefined;
}
