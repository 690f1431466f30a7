import { classOf } from './objects';

/** Names a value briefly, as the start of a sentence: `"sea-state"`, `NaN`, `A Set`, `An array`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (typeof value === 'function' || typeof value === 'symbol') return `A ${typeof value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  const kind = classOf(value).replace(/^(Object|Array)$/, (name) => name.toLowerCase());
  return `${/^[AEIO]/i.test(kind) ? 'An' : 'A'} ${kind}`;
}

export function shorten(text: string): string {
  return text.length > 120 ? `${text.slice(0, 60)}...${text.slice(-60)}` : text;
}
