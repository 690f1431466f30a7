import { redact, type Endpoint } from '../input/readEndpoint';
import { printable } from '../report';
import type { Finding } from './Ledger';

export type ListFinding = Finding & { readonly list: string };

const VERDICTS = ['refuted', 'not exercised', 'held'] as const;
const KEYS_WIDTH = 80;
const [LONGEST_TEXT, MOST_ITEMS] = [120, 5];

/** A finding with the secrets blanked out, and with a row that is short enough to read. */
export function forReport(
  endpoint: Endpoint,
  list: string,
  { key, verdict, message, example }: Finding,
): ListFinding {
  const clean = (value: unknown, isShortened: boolean): unknown => {
    if (typeof value === 'string') {
      const text = redact(endpoint, value);
      return isShortened && text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text;
    }
    if (
      typeof value === 'number' &&
      String(value).length >= 4 &&
      redact(endpoint, String(value)) !== String(value)
    )
      return '***';
    if (Array.isArray(value))
      return value.slice(0, isShortened ? MOST_ITEMS : undefined).map((item) => clean(item, isShortened));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, inner]) => [name, clean(inner, isShortened)]),
    );
  };
  const cleaned =
    example && ({ view: clean(example.view, false), row: clean(example.row, true) } as Finding['example']);
  return { list, key, verdict, message: redact(endpoint, message), ...(cleaned && { example: cleaned }) };
}

/** The findings by list, with the worst first. Keys with the same message share it. */
export function printFindings(findings: readonly ListFinding[]): string {
  const lists = [...new Set(findings.map(({ list }) => list))];
  const sections = lists.map((list) => {
    const own = findings.filter((finding) => finding.list === list);
    const byVerdict = VERDICTS.map((verdict) => own.filter((finding) => finding.verdict === verdict));
    const counts = VERDICTS.map((verdict, index) => `${byVerdict[index]?.length} ${verdict}`);
    return [`${list}: ${counts.join(', ')}`, ...byVerdict.flatMap(linesOf)].map(printable).join('\n');
  });
  return sections.join('\n\n');
}

function linesOf(findings: readonly Finding[]): string[] {
  const groups = new Map<unknown, Finding[]>();
  for (const finding of findings) {
    const id = finding.example ?? finding.message;
    groups.set(id, [...(groups.get(id) ?? []), finding]);
  }
  return [...groups.values()].flatMap((group) => {
    const { verdict, message, example } = group[0] as Finding;
    const details = [
      message,
      example && `view: ${JSON.stringify(example.view)}`,
      example?.row && `row:  ${JSON.stringify(example.row)}`,
    ];
    return [
      ...wrap(group.map(({ key }) => key)).map(
        (keys, index) => `  ${(index ? '' : verdict).padEnd(15)}${keys}`,
      ),
      ...details.flatMap((line) => (line ? [`      ${line}`] : [])),
    ];
  });
}

function wrap(keys: readonly string[]): string[] {
  const lines: string[] = [];
  for (const key of keys) {
    const last = lines.pop();
    if (last === undefined) lines.push(key);
    else if (last.length + key.length < KEYS_WIDTH) lines.push(`${last}, ${key}`);
    else lines.push(`${last},`, key);
  }
  return lines;
}
