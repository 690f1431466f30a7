import { describe } from '../../../walk/describe';
import type { Filter } from '../../meaning/format';
import { nowOf, type Context } from '../../meaning/reading';
import { dayOf } from '../../meaning/time';
import { rule, type Target } from '../target';
import type { AgGridOptions } from './options';

type Unit = 'day' | 'week' | 'month' | 'quarter' | 'year';

/** A period so many units from the present one. Those that run `toDate` end today, and `since` keeps the day of the month. */
type Preset = readonly [unit: Unit, shift: number, span?: 'toDate' | 'since'];

interface Browser {
  readonly navigator?: { readonly languages?: readonly string[]; readonly language?: string };
}

/** Only some browsers know the weeks of a locale. */
type WeekLocale = Intl.Locale & { getWeekInfo?: () => { firstDay: number } };

const MONDAY = 1;

export const PRESETS: Record<string, Preset> = {
  yesterday: ['day', -1],
  today: ['day', 0],
  tomorrow: ['day', 1],
  lastWeek: ['week', -1],
  thisWeek: ['week', 0],
  nextWeek: ['week', 1],
  lastMonth: ['month', -1],
  thisMonth: ['month', 0],
  nextMonth: ['month', 1],
  lastQuarter: ['quarter', -1],
  thisQuarter: ['quarter', 0],
  nextQuarter: ['quarter', 1],
  lastYear: ['year', -1],
  thisYear: ['year', 0],
  nextYear: ['year', 1],
  yearToDate: ['year', 0, 'toDate'],
  last7Days: ['day', -7, 'toDate'],
  last30Days: ['day', -30, 'toDate'],
  last90Days: ['day', -90, 'toDate'],
  last6Months: ['month', -6, 'since'],
  last12Months: ['month', -12, 'since'],
  last24Months: ['month', -24, 'since'],
};

export function presetRule(
  context: Context<AgGridOptions>,
  target: Target,
  [unit, shift, span]: Preset,
): Filter {
  const { cursor } = context;
  const { firstDayOfWeek = browsersFirstDay() } = context.options;
  const now = nowOf(context);
  if (!Number.isInteger(firstDayOfWeek) || firstDayOfWeek < 0 || firstDayOfWeek > 7)
    cursor.fail(
      'INVALID_OPTION',
      `${describe(firstDayOfWeek)} is not valid for firstDayOfWeek. Use 0 for Sunday, or 1 for Monday.`,
    );

  const today = new Date(dayOf(now, target.zone));
  const [month, date] = [today.getUTCMonth(), today.getUTCDate()];
  const weekStart = date - ((today.getUTCDay() - firstDayOfWeek + 7) % 7);
  // The month and the day on which a period starts. Either may overflow.
  const starts: Record<Unit, (count: number) => [number, number]> = {
    day: (count) => [month, date + count],
    week: (count) => [month, weekStart + 7 * count],
    month: (count) => [month + count, span === 'since' ? date : 1],
    quarter: (count) => [month - (month % 3) + 3 * count, 1],
    year: (count) => [12 * count, 1],
  };
  const day = ([month, date]: [number, number], later = 0): string =>
    dayOf(Date.UTC(today.getUTCFullYear(), month, date + later));

  const first = day(starts[unit](shift));
  const last = span ? dayOf(today.getTime()) : day(starts[unit](shift + 1), -1);
  return first === last ? rule(target, 'eq', first) : rule(target, 'between', [first, last]);
}

/** The grid goes by the browser's first language. Node has a `navigator` too, but its language is not the user's. */
function browsersFirstDay(): number {
  const { navigator } = (globalThis as { window?: Browser }).window ?? {};
  const language = navigator?.languages?.[0] ?? navigator?.language;
  const locale = language && Intl.Locale ? (new Intl.Locale(language) as WeekLocale) : undefined;
  return locale?.getWeekInfo?.().firstDay ?? MONDAY;
}
