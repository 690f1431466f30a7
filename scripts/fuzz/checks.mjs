// Each check puts a text in its place, and gives `judge` the ways to see what plainql makes of it.
import { configFields, jsonToGraphQLQuery, toRequest, variable } from 'plainql';
import { attempt, judge } from './judge.mjs';
import { definitionMeant, selectionMeant, valueOf } from './notation.mjs';
import { definitionIn, definitionsIn, nodesOf, selectionIn, variableIn } from './oracle.mjs';

/** An unused fragment makes `toRequest` write the query afresh from what it has read. */
const REWRITE = { 'fragment Unused_ on T': { id_: true } };

export function checkSelectionKey(key, shape) {
  if (configFields.includes(key)) return { outcome: 'reserved' };
  const value = valueOf(shape);
  const meant = selectionMeant(key, shape);
  const query = { before_: true, [key]: value, after_: true };
  const middleOf = (text) => {
    const selections = definitionsIn(text)?.[0].selectionSet.selections;
    return selections?.length === 3 && selections[1];
  };
  const spread = meant?.kind === 'FragmentSpread' && { [`fragment ${meant.name.value} on T`]: { id_: true } };
  return judge([key, value], meant, {
    print: (options) => middleOf(jsonToGraphQLQuery({ query }, options)),
    read: () => middleOf(send({ query: { __variables: declare(meant), ...query }, ...spread })),
  });
}

export function checkTopLevelKey(key, shape) {
  if (configFields.includes(key)) return { outcome: 'reserved' };
  const node = definitionIn(`${key} { id_ }`);
  // Only a query or a subscription may leave `undefined` out, which shows what the key was taken for.
  const withUndefined = { [key]: { id_: { __args: { a: undefined } } } };
  const mayOmit = /query|subscription/.test(node?.operation);
  const ifRightKind = (tree) => !attempt(() => jsonToGraphQLQuery(withUndefined)).error === mayOmit && tree;

  if (!/^(Operation|Fragment)Definition$/.test(node?.kind)) {
    const query = { [key]: valueOf(shape) };
    const meant = selectionMeant(key, shape);
    return judge([key, query[key]], meant, {
      print(options) {
        const text = jsonToGraphQLQuery(query, options);
        // What starts like a definition and selects nothing disappears, unchecked and unprinted.
        return text || meant ? ifRightKind(selectionIn(text)) : null;
      },
    });
  }
  const value = valueOf({ ...shape, isBranch: true });
  const meant = definitionMeant(key, node, shape);
  return judge([key, value], meant, {
    print: (options) => ifRightKind(definitionIn(jsonToGraphQLQuery({ [key]: value }, options))),
    read: () => (node.operation ? readOperation : readFragment)(key, value, meant ?? node),
  });
}

function readOperation(key, value, node) {
  const declared = node.variableDefinitions.map(({ variable }) => variable.name.value);
  const used = Object.keys(declare(node));
  // `toRequest` sends only the variables that are used, and only with values.
  const uses = { [`uses_(all: [${declared.map((name) => `$${name}`)}])`]: true };
  const variables = Object.fromEntries(used.map((name) => [name, 1]));
  const { result, error } = attempt(() => definitionIn(send({ [key]: { ...value, ...uses } }, variables)));
  if (used.some((name) => !declared.includes(name)) && error?.code === 'MISSING_VARIABLE') return null;
  if (error) throw error;
  return { ...result, selectionSet: node.selectionSet };
}

function readFragment(key, value, node) {
  const query = { __variables: declare(node), __all_on: [node.name.value] };
  return definitionsIn(send({ query, [key]: value }))?.[1];
}

export function checkVariableType(type) {
  const meant = variableIn(type);
  const firstOf = (count, text) => {
    const variables = definitionIn(text)?.variableDefinitions;
    return variables?.length === count && variables[0];
  };
  return judge([type], meant, {
    print: (options) =>
      firstOf(2, jsonToGraphQLQuery({ query: { __variables: { v: type, z: 'T' }, id_: true } }, options)),
    read() {
      const query = { query: { id_: { __args: { v: variable(type) } } } };
      const isRequired = meant?.type.kind === 'NonNullType' && !meant.defaultValue;
      return !!attempt(() => send(query)).error === isRequired && firstOf(1, send(query, { v: 1 }));
    },
  });
}

function send(query, variables) {
  return toRequest({ ...query, ...REWRITE }, { variables }).query;
}

/** The `__variables` that a tree needs. */
function declare(tree) {
  return Object.fromEntries((tree ? nodesOf('Variable', tree) : []).map(({ name }) => [name.value, 'T']));
}
