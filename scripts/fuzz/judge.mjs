import { print as show } from 'graphql';
import { QueryError } from 'plainql';
import { hasComment, isBeyondLimits, isSame, isUnwritable } from './oracle.mjs';

/**
 * Holds plainql to `meant`, the tree that graphql-js gives for the text that starts `input`: none if it is invalid.
 * `print` and `read` give the trees of what the printer and `toRequest` write, or `null` if there is nothing to see.
 */
export function judge(input, meant, { print, read }) {
  const [text] = input;
  const isValid = !!meant && !hasComment(text);
  const mayRefuse = !isValid || isBeyondLimits(text, meant);
  const printed = attempt(print);
  const views = [
    ['the printer', printed, mayRefuse],
    ['pretty', attempt(() => print({ pretty: true })), mayRefuse],
    ...(read ? [['toRequest', attempt(read), mayRefuse || isUnwritable(meant)]] : []),
  ];
  for (const [who, { result, error }, isExcused] of views) {
    const fault = (what) => ({ outcome: 'WRONG', fault: `${ascii(input)}: ${who} ${what}` });
    if (result === null) continue;
    if (error) {
      if (!isExcused) return fault(`refuses it: ${ascii(error.message)}`);
    } else if (!isValid) return fault('accepts it');
    else if (!isSame(result, meant))
      return fault(`makes it ${result ? ascii(show(result)) : 'something else'}`);
  }
  return { outcome: !printed.error ? 'accepted' : isValid ? 'beyond the limits' : 'refused' };
}

/** Any other error than a QueryError ends the run. */
export function attempt(run) {
  try {
    return { result: run() };
  } catch (error) {
    if (error instanceof QueryError) return { error };
    throw error;
  }
}

function ascii(value) {
  const escape = (character) => '\\u' + character.charCodeAt(0).toString(16).padStart(4, '0');
  return JSON.stringify(value).replace(/[^ -~]/g, escape);
}
