import { classOf } from './objects';

/** Names a value briefly, as the start of a sentence: `"sea-state"`, `NaN`, `A Set`, `An Array`. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(shorten(value));
  if (Object(value) !== value) return String(value);
  const kind = classOf(value);
  return (/^[AEIO]/.test(kind) ? 'An ' : 'A ') + kind;
}

export function shorten(text: string): string {
  return text.length > 120 ? `${text.slice(0, 60)}...${text.slice(-60)}` : text;
}
