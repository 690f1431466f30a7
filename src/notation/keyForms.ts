// Recognises the GraphQL that may be written as text: selection keys, top-level keys and variable types.
//
// Text is reduced to its shape, which has one letter for each token or bracketed group:
//
//   n  a name             s  any other constant value      a  arguments
//   v  a variable         w  a value with a variable       A  arguments with a variable
//   d  ...                l  a list type or value: [A]     t  a list type only: [A!]
//   o  ... on
//
// So `mine: boats(ids: [1, $id]) @live` is `n:nA@n`, and what remains of the grammar is regular.

export const NAME = /^[_A-Za-z]\w*$/;
export const VARIABLE = /^\$[_A-Za-z]\w*$/;

/** What an EnumType may hold, beside `null`, a boolean and a number. */
export const ONE_TOKEN = /^(\$?[_A-Za-z]\w*|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;

/** Half of a surrogate pair on its own, which no GraphQL document can hold. */
export const LONE_SURROGATE = /\p{Cs}/u;

/** How an operation, a fragment definition or the query shorthand starts. It captures a fragment's name. */
export const DEFINITION_START =
  /^[\s,]*fragment[\s,]+(?!on\b)(\w+)[\s,]+on\b|^[\s,]*(query|mutation|subscription)\b(?![\s,]*(:|\([\s,]*\w))|^\s*$/;

// In these forms, `N` and `p` stand for what reserved keys add to a key: an operation's name, and parentheses.

/** The shape of a field or a spread: a key without a sub-selection. */
export const LEAF = /^(n(:n)?[aAp]?|dn)(@n[aA]?)*$/;
/** The shape of a field or an inline fragment: a key with a sub-selection. */
export const BRANCH = /^(n(:n)?[aAp]?|d|on)(@n[aA]?)*$/;
export const OPERATION = /^$|^n[nN]?(p|\((v:[nlt]!?(=[nls])?(@na?)*)+\))?(@n[aA]?)*$/;
export const FRAGMENT = /^nnnn(@n[aA]?)*$/;
/** The shape of a type, with an optional constant default and constant directives. */
const VARIABLE_TYPE = /^[nlt]!?(=[nls])?(@na?)*$/;

// The tokens of https://spec.graphql.org/October2021/#sec-Language.Source-Text, less comments, which would swallow
// whatever is printed after them. Being sticky, it stops at the first fault and leaves it for the shape to reject.
export const TOKEN =
  /([\t\n\r ,\ufeff]+)|(\.\.\.[\t\n\r ,\ufeff]*on\b)|(\.\.\.)|([_A-Za-z]\w*)|(\$[_A-Za-z]\w*)|(-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.])|"""(?:\\"""|(?!\\?""")[^])*"""|"(?!"")(?:[^"\\\n\r]|\\["\\/bfnrt]|\\u(?![dD][89a-fA-F])[\da-fA-F]{4})*")|[!():=@[\]{}]/gy;

// An innermost group: a list type or value, a list type only, arguments, a list, an object.
const GROUP = /(\[[nl]\])|(\[[nlt]!?\])|(\((?:n:[nlsvw])+\))|\[[nlsvw]*\]|\{(?:n:[nlsvw])*\}/g;

export function shapeOf(text: string): string {
  let shape = text.replace(TOKEN, (token, ignored, on, dots, name, variable, constant) =>
    ignored
      ? ''
      : on
        ? 'o'
        : dots
          ? 'd'
          : name
            ? 'n'
            : variable
              ? 'v'
              : constant && !LONE_SURROGATE.test(token)
                ? 's'
                : token,
  );
  // Each level of brackets takes one pass over the text, so their number is bounded.
  for (let depth = 0, before; depth < 64 && shape !== before; depth++) {
    before = shape;
    shape = shape.replace(GROUP, (group, either, type, args) =>
      either ? 'l' : type ? 't' : /[vw]/.test(group) ? (args ? 'A' : 'w') : args ? 'a' : 's',
    );
  }
  return shape;
}

export function isVariableType(type: unknown): boolean {
  // Nearly every type passes the first test, which is far quicker.
  return typeof type === 'string' && (/^[_A-Za-z]\w*!?$/.test(type) || VARIABLE_TYPE.test(shapeOf(type)));
}
