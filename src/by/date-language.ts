// Translates a date from a language into English, with the words and separators that `Intl` writes in that language.

import { badValue } from '../errors/show';
import { DATE_ORDERS, DATE_WORDS, type DateOrder, MONTHS, tidied, WEEKDAYS } from './date-text';

export interface DateLanguage {
  /** Gives the ways to put a tidied text in English. There are several, since a word can be a month and a weekday. */
  translate: (text: string) => string[];
  /** Gives NaN for a year of a calendar whose months are not ours. */
  toGregorianYear: (year: number) => number;
  /** The order of a date of numbers, if the locale names a region. A language alone can have several. */
  order: DateOrder | undefined;
}

type FormatPart = Intl.DateTimeFormatPart;

/**
 * A word, perhaps with the number that follows it as in Vietnamese `tháng 3`, or a separator that no English date has.
 */
const TERM = /([\p{L}\p{M}]+)( \d\d?(?![\d:]))?|[^- ,./:+−\d]/gu;

/** A weekday is the first word, as in Spanish `mar`, or the last, as in Hungarian `Sze`. */
const OUTER_WORDS = [/^\p{L}+/u, /\p{L}+(?!.)/su];

/** Many languages spell a month or a weekday in one way when it stands alone, and in another within a date. */
const STYLES: Intl.DateTimeFormatOptions[] = [
  { month: 'long' },
  { month: 'short' },
  { weekday: 'long' },
  { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  { day: 'numeric', month: 'numeric', year: 'numeric', hour: 'numeric', minute: 'numeric' },
  { dateStyle: 'full', timeStyle: 'long' },
  { dateStyle: 'long', timeStyle: 'short' },
  { dateStyle: 'medium', timeStyle: 'medium' },
];

const known = new Map<unknown, DateLanguage>();
const MOST_KNOWN = 100;

export function languageOf(locale: unknown): DateLanguage {
  if (!known.has(locale)) {
    if (!isSupported(locale))
      throw badValue('locale', locale, 'the tag of a language that Intl.DateTimeFormat has, such as "de"');
    if (known.size === MOST_KNOWN) known.clear();
    known.set(locale, learn(locale));
  }
  return known.get(locale)!;
}

function isSupported(locale: unknown): locale is string {
  try {
    return typeof locale === 'string' && Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

function learn(locale: string): DateLanguage {
  // These fall in each month, on each day of the week, and in each hour of the day.
  const dates = Array.from({ length: 24 }, (_, n) => new Date(Date.UTC(2001, 0, 2 + 31 * (n % 12), n)));
  const samples = STYLES.flatMap((style) => {
    const format = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
    return dates.map((date) => ({ date, parts: format.formatToParts(date) }));
  });
  const namesOf = (type: FormatPart['type'], inEnglish: (date: Date) => string): [string, string][] =>
    samples.flatMap(({ date, parts }) =>
      valuesOf(parts, type).map((name): [string, string] => [name, inEnglish(date)]),
    );

  const months = namesOf('month', (date) => MONTHS[date.getUTCMonth()]!);
  const monthWords = new Map([
    ...meaningsOf(months.map(([name, month]) => [consonantsOf(name), month])),
    ...meaningsOf(months.map(([name, month]) => [name.slice(0, 3), month])),
    ...meaningsOf(months),
  ]);
  const weekdayWords = meaningsOf(namesOf('weekday', (date) => WEEKDAYS[(date.getUTCDay() + 6) % 7]!));
  const others = samples.flatMap(({ parts }) => parts.filter(({ type }) => !/dayPeriod|timeZoneName/.test(type)));
  const idleWords = new Set(others.flatMap(({ value }) => termsOf(tidied(value))));
  const periods = new Map(namesOf('dayPeriod', (date) => (date.getUTCHours() < 12 ? 'am' : 'pm')));
  const withEnglishTime = createTimeTranslator(
    samples.map(({ parts }) => parts),
    periods,
  );

  const meaningOf = (term: string): string | undefined =>
    monthWords.get(term) ?? weekdayWords.get(term) ?? (idleWords.has(term) && !/\d/.test(term) ? ' ' : undefined);
  const inEnglish = (text: string): string =>
    tidied(
      withEnglishTime(text).replace(
        TERM,
        (term, word: string = term, number: string = '') => meaningOf(term) ?? (meaningOf(word) ?? word) + number,
      ),
    );
  const asWeekday = (word: string): string => weekdayWords.get(word) ?? word;
  return {
    translate: (text) => [text, ...OUTER_WORDS.map((pattern) => text.replace(pattern, asWeekday))].map(inEnglish),
    toGregorianYear: createYearConverter(locale),
    order: /^[a-z]+(?:-[a-z]{4})?-(?:[a-z]{2}|\d{3})(?:-|$)/i.test(locale) ? orderIn(locale) : undefined,
  };
}

function orderIn(locale: string): DateOrder | undefined {
  const parts = new Intl.DateTimeFormat(locale, { calendar: 'gregory' }).formatToParts(0);
  const letters = parts.map(({ type }) => (/^(?:day|month|year)$/.test(type) ? type[0] : '')).join('');
  return DATE_ORDERS.find((order) => order === letters);
}

/** A name can be shortened to its three consonants, as `März` is to `Mrz`. This is empty if it has more or fewer. */
function consonantsOf(name: string): string {
  const consonants = name.normalize('NFD').replace(/(?!^)[aeiouy]|[\u0300-\u036f]/g, '');
  return /^[a-z]{3}$/.test(consonants) && !DATE_WORDS.has(consonants) ? consonants : '';
}

/** Hebrew joins a letter to the front of the month, and `Intl` gives that letter with the part before. */
function valuesOf(parts: FormatPart[], type: FormatPart['type']): string[] {
  return parts.flatMap((part, n) => {
    const prefix = type === 'month' ? (/ (\p{L})(?!.)/su.exec(parts[n - 1]?.value ?? '')?.[1] ?? '') : '';
    return part.type === type ? [tidied(part.value), tidied(prefix + part.value)] : [];
  });
}

const termsOf = (text: string): string[] => [...text.matchAll(TERM)].flatMap(([term, word = term]) => [term, word]);

/** The words that belong to just one month or weekday: `març`, but not the `de` of Catalan `de març`. */
function meaningsOf(names: [name: string, meaning: string][]): Map<string, string> {
  const meanings = new Map<string, string>();
  for (const [name, meaning] of names) {
    for (const term of termsOf(name)) meanings.set(term, (meanings.get(term) ?? meaning) === meaning ? meaning : '');
  }
  return new Map([...meanings].filter(([, meaning]) => meaning));
}

/** Rewrites `14 h 07`, `14.07` or `오후 2:07` as `14:07` or `2:07 pm`. */
function createTimeTranslator(samples: FormatPart[][], periods: Map<string, string>): (text: string) => string {
  const anyOf = (texts: Iterable<string>): string =>
    [...new Set(texts)].map((text) => text.replace(/[.()[\]?*+]/g, '\\$&')).join('|') || '(?!)';
  const separatorsAfter = (type: FormatPart['type'], next: FormatPart['type']): string =>
    anyOf(
      samples
        .flatMap((parts) => parts.filter((_, n) => parts[n - 1]?.type === type && parts[n + 1]?.type === next))
        .map(({ value }) => value.replace(/\s/g, ' ')),
    );
  const period = new RegExp(`(^|[ ,\\d])(${anyOf(periods.keys())})(?=$|[ ,\\d])`);
  // Dots need a date before them, or `14.07.09` could be one itself.
  const hour = '^(.*\\d.*[^\\d.:+-]|\\D*(?!\\d\\d?\\.))(\\d\\d?)';
  const time = new RegExp(
    `${hour}(?::|${separatorsAfter('hour', 'minute')})(\\d\\d?)(?:(?::|${separatorsAfter('minute', 'second')})(\\d\\d?)([.,]\\d+)?)?(?!\\d)`,
  );
  return (text) => {
    const half = periods.get(period.exec(text)?.[2] ?? '') ?? '';
    const match = time.exec(text.replace(period, '$1 '));
    if (!match) return text;
    const [whole, before, hours, minutes = '', seconds, fraction = ''] = match;
    const clock = [hours, minutes.padStart(2, '0'), ...(seconds ? [seconds.padStart(2, '0') + fraction] : [])].join(
      ':',
    );
    return `${before} ${clock}${half && `${half} `}${match.input.slice(whole.length)}`;
  };
}

const BUDDHIST_ERA = 543;

/** Thai and Persian count the years otherwise. A year that is far from the present in our count is in theirs. */
function createYearConverter(locale: string): (year: number) => number {
  const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
  if (calendar === 'buddhist') return (year) => (year > 2300 ? year - BUDDHIST_ERA : year);
  return (year) => (calendar !== 'gregory' && year < 1700 ? NaN : year);
}
