import type { Value } from '../rows';
import type { Edge, Try } from './Edge';
import { EVERY_ROW, isNegative, NO_ROW, ruleOf, ruleWith, type Slot } from './Slot';

/** A meaning of a rule on text: whether a row's text passes for a value. */
type Meaning = (text: string, value: string) => boolean;

type Match = 'eq' | 'contains' | 'startsWith' | 'endsWith';

const MEANINGS: Record<Match, Meaning> = {
  startsWith: (text, value) => text.startsWith(value),
  endsWith: (text, value) => text.endsWith(value),
  contains: (text, value) => text.includes(value),
  eq: (text, value) => text === value,
};

/** The part of a row's text that each operator finds it by, and that the narrower ones do not. */
const PARTS: Record<Match, (text: string) => string> = {
  startsWith: (text) => [...text].slice(0, -1).slice(0, LONGEST_PART).join('').trimEnd(),
  endsWith: (text) => [...text].slice(1).slice(-LONGEST_PART).join('').trimStart(),
  contains: (text) => [...text].slice(1, -1).slice(0, LONGEST_PART).join('').trim(),
  eq: (text) => text,
};

const LONGEST_PART = 24;
const MAX_TRIES = 8;
const MAX_TEXTS = 200;

/** The characters that patterns, lists and query languages give a meaning to. */
const AWKWARD: Record<string, RegExp> = {
  '%': /%/,
  _: /_/,
  'a backslash': /\\/,
  'a comma': /,/,
  'a quote': /['"]/,
  'a bracket, * or ?': /[[\]()*?+]/,
  'a blank at either end': /^\s|\s$/,
  'letters outside ASCII': /[^\0-\x7f]/,
};

/** The values with which a rule on text is usually tried. They are plain, so that each edge is met on its own. */
export function usualText(slot: Slot, values: readonly Value[]): string[] {
  const texts = plainFirst(values.map(String));
  return [...new Set([...texts.map(PARTS[matchOf(slot)]), ...texts])].filter(Boolean);
}

export function textEdges(slot: Slot, allTexts: readonly string[]): Edge[] {
  const match = matchOf(slot);
  const texts = plainFirst(allTexts);
  const usual = usualText(slot, texts);
  const isCaseless = !!slot.ignoreCase || slot.facts.type === 'Citext';
  const fold = (text: string): string => (isCaseless ? text.toLowerCase() : text);
  const own: Meaning = (text, value) => MEANINGS[match](fold(text), fold(value));

  /** Tries the values for which a wrong meaning finds other texts. */
  const edge = (rival: string, weight: Edge['weight'], values: readonly string[], meaning: Meaning): Edge => {
    const tries: Try[] = [];
    for (const value of new Set(values)) {
      if (!value || allTexts.every((text) => meaning(text, value) === own(text, value))) continue;
      const found = allTexts.filter((text) => meaning(text, value));
      const op = slot.facts.isArray ? 'hasAny' : isNegative(slot) ? 'notIn' : 'in';
      const isMadeUp = !allTexts.some((text) => own(text, value));
      tries.push({
        filter: ruleWith(slot, value),
        rival: ruleOf({ ...slot, ignoreCase: false }, found, op),
        isMadeUp,
      });
      if (tries.length === MAX_TRIES) break;
    }
    return { rival, weight, tries };
  };
  const pattern = (rival: string, weight: Edge['weight'], wildcard: string): Edge => {
    const values = usual.map((value) => value.replace(/(?<=^.)[a-z\d](?=.)|^[a-z\d](?=.?$)/i, wildcard));
    return edge(rival, weight, values, (text, value) => {
      const at = value.indexOf(wildcard);
      const characters = at < 0 ? [] : [...new Set(text)];
      return (
        own(text, value) ||
        characters.some((one) => own(text, value.slice(0, at) + one + value.slice(at + 1)))
      );
    });
  };
  const parts = (other: Match): string[] => [...(match === 'eq' ? [] : usual), ...texts.map(PARTS[other])];
  const others = (Object.keys(MEANINGS) as Match[]).filter((other) => other !== match);
  const otherCase: Meaning = isCaseless
    ? MEANINGS[match]
    : (text, value) => own(text.toLowerCase(), value.toLowerCase());

  return [
    ...others.map((other) =>
      edge(
        other,
        'needed',
        [...(other === 'contains' ? parts('startsWith') : []), ...parts(other)],
        (text, value) => MEANINGS[other](fold(text), fold(value)),
      ),
    ),
    ...(match === 'contains' ? [edge('a search for words', 'needed', usual, startsWord(fold))] : []),
    caseEdge(
      slot,
      usual,
      edge(
        isCaseless ? 'a filter that heeds case' : 'a filter that ignores case',
        'needed',
        usual.map(swapAsciiCase),
        otherCase,
      ),
    ),
    ...(usual.some((value) => swapOtherCase(value) !== value) && slot.facts.type !== 'Citext'
      ? [
          edge(
            `a filter that ${isCaseless ? 'heeds' : 'ignores'} case outside ASCII`,
            isCaseless ? 'optional' : 'rare',
            usual.map(swapOtherCase),
            otherCase,
          ),
        ]
      : []),
    pattern('a pattern in which % is a wildcard', 'optional', '%'),
    pattern('a pattern in which _ is a wildcard', 'optional', '_'),
    edge(
      'a filter that trims its value',
      'optional',
      usual.map((value) => ` ${value} `),
      (text, value) => own(text, value.trim()),
    ),
    blankEdge(slot, allTexts, '', 'optional'),
    blankEdge(slot, allTexts, ' ', 'rare'),
    pattern('a regular expression', 'rare', '.'),
    pattern('a pattern in which * is a wildcard', 'rare', '*'),
    edge('a filter that ignores accents', 'rare', usual.map(withoutAccents), (text, value) =>
      own(withoutAccents(text), value),
    ),
    edge('a search for words in any order', 'rare', texts.map(swapWords), (text, value) =>
      value.split(' ').every((word) => fold(text).includes(fold(word))),
    ),
    ...awkwardEdges(slot, allTexts),
  ];
}

/** `matches` folds the case of a citext in the rival too, so there it is enough that the other case finds rows. */
function caseEdge(slot: Slot, usual: readonly string[], edge: Edge): Edge {
  if (slot.facts.type !== 'Citext') return edge;
  const swapped = usual.map(swapAsciiCase).filter((value) => !usual.includes(value));
  return { ...edge, tries: swapped.slice(0, MAX_TRIES).map((value) => findsOwnRow(slot, value)) };
}

function blankEdge(slot: Slot, texts: readonly string[], value: string, weight: Edge['weight']): Edge {
  const tries = [{ filter: ruleWith(slot, value), rival: EVERY_ROW, isMadeUp: !texts.includes(value) }];
  // Where no row is null, every row contains empty text, and nothing is left to tell.
  const isIdle = value === '' && matchOf(slot) !== 'eq' && !slot.facts.mayBeNull;
  return {
    rival: `a filter that ignores ${value ? 'a blank' : 'empty text'}`,
    weight: isIdle ? 'rare' : weight,
    tries,
  };
}

/** A row must be found by its own text, whatever that holds. */
function awkwardEdges(slot: Slot, texts: readonly string[]): Edge[] {
  return Object.entries(AWKWARD).map(([name, character]) => ({
    rival: `a filter that fails on ${name}`,
    weight: 'rare',
    tries: texts
      .filter((text) => character.test(text) && text.length <= 10 * LONGEST_PART)
      .slice(0, MAX_TRIES)
      .map((text) => findsOwnRow(slot, text)),
  }));
}

function findsOwnRow(slot: Slot, value: string): Try {
  return { filter: ruleWith(slot, value), rival: isNegative(slot) ? EVERY_ROW : NO_ROW };
}

function matchOf({ op }: Slot): Match {
  return op === 'contains' || op === 'startsWith' || op === 'endsWith' ? op : 'eq';
}

function plainFirst(texts: readonly string[]): string[] {
  const rankOf = (text: string): number =>
    Number(!/^[a-z\d][a-z\d .@-]*[a-z\d]$/i.test(text)) * 2 + Number(text.length < 5 || text.length > 80);
  return [...texts].sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MAX_TEXTS);
}

function startsWord(fold: (text: string) => string): Meaning {
  return (text, value) => ` ${fold(text)}`.includes(` ${fold(value)}`);
}

function swapAsciiCase(text: string): string {
  return text.replace(/[a-z]/gi, swapCase);
}

function swapOtherCase(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, swapCase);
}

/** A letter such as ß, which does not come back from its other case, is left alone. */
function swapCase(letter: string): string {
  const [lower, upper] = [letter.toLowerCase(), letter.toUpperCase()];
  if (upper.toLowerCase() !== lower || lower.toUpperCase() !== upper) return letter;
  return letter === lower ? upper : lower;
}

function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize();
}

function swapWords(text: string): string {
  const [first, second] = text.split(' ');
  return first && second ? `${second} ${first}` : '';
}
