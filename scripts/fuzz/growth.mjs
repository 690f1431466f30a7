import { jsonToGraphQLQuery, QueryError, toRequest } from 'plainql';

const [SHORT, LONG] = [2_000, 32_000];
/** Linear work grows 16 times, and quadratic work 256 times. */
const MAX_GROWTH = 80;
/** Below this many milliseconds, a ratio is noise. */
const NOTICEABLE = 30;

/** Makes a text long by repeating two of its parts, and holds the time of the checks to its length. */
export function checkGrowth([start, first, middle, second, end]) {
  function timeAt(length) {
    const times = Math.ceil(length / (first.length + second.length || 1));
    return timeOf(start + first.repeat(times) + middle + second.repeat(times) + end);
  }
  function isSlow() {
    const long = timeAt(LONG);
    return long > NOTICEABLE && long > MAX_GROWTH * timeAt(SHORT);
  }
  // A busy machine may be slow once, but not three times in just that way.
  if (!(isSlow() && isSlow() && isSlow())) return { outcome: 'linear' };
  return { outcome: 'SLOW', fault: JSON.stringify([start, first, middle, second, end]) };
}

function timeOf(text) {
  const queries = [
    { [text]: { id: true } },
    { query: { [text]: { id: true } } },
    { query: { __variables: { v: text }, 'id(v: $v)': true } },
  ];
  const start = process.cpuUsage();
  for (const query of queries) {
    for (const use of [jsonToGraphQLQuery, toRequest]) {
      try {
        use(query);
      } catch (error) {
        if (!(error instanceof QueryError)) throw error;
      }
    }
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}
