// The words that a date may have: the names of months, and those that say nothing more, such as weekdays.

import { badValue } from '../errors/show';

export interface DateWords {
  /** From 1. */
  months: Map<string, number>;
  idle: Set<string>;
}

export const WORD = /[\p{L}\p{M}]+/gu;

const MONTHS = 'january february march april may june july august september october november december';
const WEEKDAYS = 'monday tuesday wednesday thursday friday saturday sunday';
const IDLE = 'mon tue tues wed thu thur thurs fri sat sun st nd rd th of at z gmt utc';

/** Many languages spell a month or a weekday in one way when it stands alone, and in another within a date. */
const STYLES: Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { weekday: 'long' },
  { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
];

const known = new Map<string | undefined, DateWords>();
const MOST_KNOWN = 100;

export function dateWordsOf(locale: unknown): DateWords {
  if (locale !== undefined && typeof locale !== 'string') throw badLocale(locale);
  let words = known.get(locale);
  if (words) return words;
  words = { months: new Map([['sept', 9]]), idle: new Set(`${WEEKDAYS} ${IDLE}`.split(' ')) };
  addMonths(words, MONTHS.split(' '));
  if (locale !== undefined) addLanguage(words, locale);
  if (known.size === MOST_KNOWN) known.clear();
  known.set(locale, words);
  return words;
}

const badLocale = (locale: unknown): TypeError =>
  badValue('locale', locale, 'the tag of a language that Intl.DateTimeFormat has, such as "de"');

/** Each name, and its first three letters unless another starts with those too. */
function addMonths({ months }: DateWords, names: string[]): void {
  names.forEach((name, n) => {
    const start = name.slice(0, 3);
    if (names.filter((other) => other.startsWith(start)).length === 1) months.set(start, n + 1);
    months.set(name, n + 1);
  });
}

function addLanguage(words: DateWords, locale: string): void {
  if (!isSupported(locale)) throw badLocale(locale);
  // These days fall in each month, and on each day of the week.
  const days = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, 0, 2 + 31 * month));
  for (const style of STYLES) {
    const format = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
    const names = days.map((day) => monthAmong(format.formatToParts(day), words.idle));
    if (new Set(names).size === names.length) addMonths(words, names);
  }
}

/** Gives the name of the month, and adds all other words to `idle`. */
function monthAmong(parts: Intl.DateTimeFormatPart[], idle: Set<string>): string {
  let month = '';
  for (const { type, value } of parts) {
    const found: string[] = value.toLowerCase().normalize().match(WORD) ?? [];
    if (type === 'month') month = found.pop() ?? '';
    for (const word of found) idle.add(word);
  }
  return month;
}

function isSupported(locale: string): boolean {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}
